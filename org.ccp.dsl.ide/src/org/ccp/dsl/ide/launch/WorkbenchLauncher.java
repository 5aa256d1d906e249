package org.ccp.dsl.ide.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Starts an installed workbench on a workspace, or passes a request to the one that we started there before. */
public final class WorkbenchLauncher {
    private static final String PRODUCT = "org.ccp.dsl.ui.workbench";
    private static final int RESTART_STATUS = 23;

    private final Path installation;
    private final Path workspace;
    private final Path ownFolder;

    public WorkbenchLauncher(Path installation, Path workspace) {
        this.installation = installation;
        this.workspace = workspace;
        this.ownFolder = workspace.resolve(".metadata").resolve("ccp");
    }

    /**
     * Shows the file or folder, if any. Returns false at once if a running workbench does so, and otherwise true when
     * the new one is closed.
     */
    public boolean open(Optional<Path> target) throws IOException, InterruptedException {
        OpenRequests requests = new OpenRequests(ownFolder);
        // Eclipse takes its own lock only seconds after it starts, too late for a second command.
        try (FileChannel channel = lockFile(Files.createDirectories(ownFolder).resolve("launcher.lock"));
                FileLock lock = channel.tryLock()) {
            if (lock != null) {
                requireUnusedWorkspace();
                // Those of a start that failed.
                requests.takeAll();
            }
            if (target.isPresent()) {
                requests.add(target.get());
            }
            if (lock != null) {
                runWorkbench();
            }
            return lock != null;
        }
    }

    private void requireUnusedWorkspace() throws IOException {
        try (FileChannel channel = lockFile(ownFolder.resolveSibling(".lock"));
                FileLock lock = channel.tryLock()) {
            if (lock == null) {
                throw new IOException("another Eclipse is using it; close that, or choose another with --workspace");
            }
        }
    }

    private static FileChannel lockFile(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private void runWorkbench() throws IOException, InterruptedException {
        // GTK and the libraries print much that is of no concern unless the start fails.
        Path output = ownFolder.resolve("output.log");
        int status;
        do {
            Process workbench = new ProcessBuilder(command())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            Thread stop = new Thread(workbench::destroy);
            Runtime.getRuntime().addShutdownHook(stop);
            status = workbench.waitFor();
        } while (status == RESTART_STATUS);
        if (status != 0) {
            throw new IOException(
                    "it ended with status " + status + "; see " + output + " and " + ownFolder.resolveSibling(".log"));
        }
    }

    private List<String> command() throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(
                List.of("-Xss16m", "-Dfile.encoding=UTF-8", "-D" + OpenRequests.FOLDER_PROPERTY + "=" + ownFolder));
        command.addAll(List.of("-jar", launcherJar().toString(), "-product", PRODUCT, "-data", workspace.toString()));
        return command;
    }

    /** On macOS the plug-ins lie deeper, inside an application bundle. */
    private Path launcherJar() throws IOException {
        try (Stream<Path> files = Files.walk(installation)) {
            return files.filter(file -> file.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow(() -> new IOException(installation + " holds no Eclipse"));
        }
    }
}
