package org.ccp.dsl.ui.builder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Changes generated files. A file that we did not generate, or that was edited since, is never touched. */
final class OutputFolder {
    private final Ledger ledger;

    OutputFolder(IFolder folder) throws CoreException, IOException {
        ledger = new Ledger(folder);
    }

    /** The files that we generated. */
    List<IFile> files() {
        return ledger.files();
    }

    /**
     * Copies the given temporary file to the output. Returns false, and writes nothing, if the output is a file that
     * someone else wrote or edited.
     */
    boolean write(IFile output, Path temporary) throws CoreException, IOException {
        String wanted = Ledger.checksum(Files.newInputStream(temporary));
        Optional<String> present = checksum(output);
        if (present.equals(Optional.of(wanted))) {
            DerivedFiles.markDerived(output);
        } else if (present.isEmpty() || ledger.lists(output, present.get())) {
            try (InputStream content = Files.newInputStream(temporary)) {
                DerivedFiles.write(output, content);
            }
        } else {
            return false;
        }
        ledger.add(output, wanted);
        ledger.save();
        return true;
    }

    /** Copies a generated file, unless a file already exists at the target. */
    void copy(IFile from, IFile to) throws CoreException, IOException {
        Optional<String> checksum = checksum(from);
        if (checksum.isPresent()
                && ledger.lists(from, checksum.get())
                && checksum(to).isEmpty()) {
            try (InputStream content = from.getContents(true)) {
                DerivedFiles.write(to, content);
            }
            ledger.add(to, checksum.get());
            ledger.save();
        }
    }

    void deleteIf(Predicate<IFile> unwanted) throws CoreException, IOException {
        for (IFile output : ledger.files()) {
            if (unwanted.test(output)) {
                if (checksum(output)
                        .filter(present -> ledger.lists(output, present))
                        .isPresent()) {
                    DerivedFiles.delete(output);
                }
                ledger.remove(output);
            }
        }
        ledger.save();
    }

    /** The checksum of the file as it is on disk, even if the workspace has not noticed a change yet. */
    private static Optional<String> checksum(IFile file) throws CoreException, IOException {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        return file.exists() ? Optional.of(Ledger.checksum(file.getContents(true))) : Optional.empty();
    }
}
