package org.ccp.dsl.ide.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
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
    /** The exit status by which Eclipse asks to be started again with the same arguments. */
    private static final int RESTART_STATUS = 23;

    /**
     * The exit status by which Eclipse asks to be started again with other arguments. They are in
     * {@code eclipse.exitdata}, which it prints as it ends.
     */
    private static final int RELAUNCH_STATUS = 24;

    private final Path installation;
    private final Path workspace;
    private final Path ownFolder;

    public WorkbenchLauncher(Path installation, Path workspace) {
        this.installation = installation;
        this.workspace = workspace;
        this.ownFolder = workspace.resolve(".metadata").resolve("ccp");
    }

    /**
     * Opens a workbench, and shows the file or folder if one is given. If a workbench is already running, passes the
     * request to it and returns false at once. Otherwise starts one, and returns true when the user quits. Until then
     * it may restart, on this workspace or another.
     */
    public boolean open(Optional<Path> target) throws IOException, InterruptedException {
        Optional<Path> next;
        OpenRequests requests = new OpenRequests(ownFolder);
        // We need a lock of our own. Eclipse takes its lock some seconds after it starts, which is too late to stop a
        // second command.
        try (FileChannel channel = lockFile(Files.createDirectories(ownFolder).resolve("launcher.lock"));
                FileLock lock = channel.tryLock()) {
            if (lock != null) {
                requireUnusedWorkspace();
                // Discard any requests that a failed start has left behind.
                requests.takeAll();
            }
            if (target.isPresent()) {
                requests.add(target.get());
            }
            if (lock == null) {
                return false;
            }
            next = runWorkbench();
        }
        if (next.isPresent()) {
            new WorkbenchLauncher(installation, next.get()).open(Optional.empty());
        }
        return true;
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

    /** Returns the workspace that the user has switched to, or nothing if the user has quit. */
    private Optional<Path> runWorkbench() throws IOException, InterruptedException {
        // GTK and the libraries print a lot that matters only if the start fails, so it goes to a log file.
        Path output = ownFolder.resolve("output.log");
        while (true) {
            Process workbench = new ProcessBuilder(command())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
            int status = workbench.waitFor();
            if (status == 0) {
                return Optional.empty();
            }
            if (status != RESTART_STATUS && status != RELAUNCH_STATUS) {
                throw new IOException("it ended with status " + status + "; see " + output + " and "
                        + ownFolder.resolveSibling(".log"));
            }
            Path wanted = status == RELAUNCH_STATUS ? workspaceIn(output) : workspace;
            if (!Files.exists(wanted) || !Files.isSameFile(wanted, workspace)) {
                return Optional.of(wanted);
            }
        }
    }

    /** The exit data has an argument on each line. The workspace follows {@code -data}, as a path or a URL. */
    private Path workspaceIn(Path output) throws IOException {
        List<String> lines = new String(Files.readAllBytes(output), StandardCharsets.UTF_8)
                .lines()
                .toList();
        int option = lines.lastIndexOf("-data");
        if (option < 0 || option == lines.size() - 1) {
            return workspace;
        }
        // Eclipse does not escape these URLs, and puts a slash before a drive letter.
        return Path.of(lines.get(option + 1).replaceFirst("^file:(/(?=[A-Za-z]:))?", ""))
                .toAbsolutePath()
                .normalize();
    }

    private List<String> command() throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(List.of(
                "-Xss16m",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-D" + OpenRequests.FOLDER_PROPERTY + "=" + ownFolder));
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
