package org.ccp.dsl.ide.launch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** A folder through which {@code ccp ide} tells a workbench, new or already running, what to open. */
public final class OpenRequests {
    /** The system property that names the folder to the workbench. */
    public static final String FOLDER_PROPERTY = "ccp.openRequests";

    private static final String SUFFIX = ".open";

    private final Path folder;

    public OpenRequests(Path folder) {
        this.folder = folder;
    }

    public void add(Path target) throws IOException {
        Path temporary = Files.createTempFile(Files.createDirectories(folder), null, null);
        Files.writeString(temporary, target.toUri().toString());
        Files.move(
                temporary, temporary.resolveSibling(temporary.getFileName() + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes the waiting requests, and returns the files and folders that they name. */
    public List<Path> takeAll() throws IOException {
        List<Path> targets = new ArrayList<>();
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(Files.createDirectories(folder), "*" + SUFFIX)) {
            for (Path request : requests) {
                String target = Files.readString(request);
                Files.delete(request);
                targets.add(Path.of(URI.create(target)));
            }
        }
        return targets;
    }
}
