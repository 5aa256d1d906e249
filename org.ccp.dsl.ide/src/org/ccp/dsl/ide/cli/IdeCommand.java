package org.ccp.dsl.ide.cli;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ccp.dsl.ide.launch.WorkbenchLauncher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ide", description = "Open a domain, or a folder of domains, in an Eclipse workbench.")
final class IdeCommand implements Callable<Integer> {
    /** The system property in which the launch script names the workbench that it built. */
    private static final String INSTALLATION_PROPERTY = "ccp.workbench";

    private final Console console;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE-OR-FOLDER",
            description = "The folder, or the file's folder, becomes a project that is compiled on save.")
    private String target;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "Where Eclipse keeps its own state. Default: ~/.ccp/workspace.")
    private String workspace;

    IdeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        Optional<Path> opened = Optional.ofNullable(target).map(this::existing);
        Path folder = workspace == null
                ? Path.of(System.getProperty("user.home"), ".ccp", "workspace")
                : console.resolve(workspace).toAbsolutePath().normalize();
        Path installation = installation();
        requireDisplay();
        try {
            if (!new WorkbenchLauncher(installation, folder).open(opened)) {
                console.report("ccp: using the workbench that is already running.");
            }
            return ExitStatus.SUCCESS;
        } catch (IOException failure) {
            throw new CommandException("run the workbench on the workspace " + folder, failure);
        }
    }

    private Path existing(String name) {
        try {
            return console.resolve(name).toRealPath();
        } catch (IOException failure) {
            throw new CommandException("open " + name, failure);
        }
    }

    private static Path installation() {
        return Optional.ofNullable(System.getProperty(INSTALLATION_PROPERTY))
                .map(Path::of)
                .filter(Files::isDirectory)
                .orElseThrow(() -> new CommandException("this installation has no workbench; run ./ccp ide in a"
                        + " checkout of CCP, or install the update site into your Eclipse"));
    }

    private static void requireDisplay() {
        if (System.getProperty("os.name").equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY").map(System::getenv).allMatch(Strings::isNullOrEmpty)) {
            throw new CommandException("the workbench needs a display, but DISPLAY is not set");
        }
    }
}
