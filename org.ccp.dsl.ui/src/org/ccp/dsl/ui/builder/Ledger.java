package org.ccp.dsl.ui.builder;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccp.dsl.ui.project.ProjectSettings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * Lists the files that we generated in an output folder, each with the checksum of what we wrote. The list is a
 * file in that folder, in the format of {@code sha256sum}. So it is still valid when the project is opened in
 * another workspace.
 */
final class Ledger {
    private static final String FILE_NAME = ".ccp-outputs";
    private static final Pattern ENTRY = Pattern.compile("([0-9a-f]{64})  (.+)");

    private final IFolder folder;
    private final Map<String, String> checksums = new TreeMap<>();
    private boolean changed;

    Ledger(IFolder folder) throws CoreException, IOException {
        this.folder = folder;
        file().refreshLocal(IResource.DEPTH_ZERO, null);
        if (file().exists()) {
            try (InputStream in = file().getContents(true)) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(this::readEntry);
            }
        }
    }

    static String checksum(InputStream content) throws IOException {
        try (content) {
            Hasher hasher = Hashing.sha256().newHasher();
            content.transferTo(Funnels.asOutputStream(hasher));
            return hasher.hash().toString();
        }
    }

    private void readEntry(String line) {
        Matcher entry = ENTRY.matcher(line);
        if (entry.matches() && ProjectSettings.isValidOutputFolder(entry.group(2))) {
            checksums.put(entry.group(2), entry.group(1));
        }
    }

    List<IFile> files() {
        return checksums.keySet().stream()
                .map(name -> folder.getFile(IPath.forPosix(name)))
                .toList();
    }

    /** Whether we generated the file with just this content. */
    boolean lists(IFile output, String checksum) {
        return checksum.equals(checksums.get(name(output)));
    }

    void add(IFile output, String checksum) {
        changed |= !checksum.equals(checksums.put(name(output), checksum));
    }

    void remove(IFile output) {
        changed |= checksums.remove(name(output)) != null;
    }

    void save() throws CoreException, IOException {
        if (!changed) {
            return;
        }
        if (checksums.isEmpty()) {
            DerivedFiles.delete(file());
        } else {
            StringBuilder text = new StringBuilder();
            checksums.forEach((name, checksum) -> text.append(checksum + "  " + name + "\n"));
            DerivedFiles.write(file(), new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)));
        }
        changed = false;
    }

    private String name(IFile output) {
        return output.getFullPath().makeRelativeTo(folder.getFullPath()).toString();
    }

    private IFile file() {
        return folder.getFile(FILE_NAME);
    }
}
