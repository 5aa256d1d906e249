package org.ccp.dsl.ide.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchLauncherTest {
    @TempDir
    Path folder;

    /** Stands in for Eclipse. Each run notes its workspace, and ends as the next line of a script says. */
    public static final class MockWorkbench {
        public static void main(String[] arguments) throws IOException {
            Path workspace = Path.of(arguments[arguments.length - 1]);
            Path runs = workspace.resolveSibling("runs");
            Files.writeString(
                    runs, workspace.getFileName() + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            String[] ending = Files.readAllLines(workspace.resolveSibling("script"))
                    .get(Files.readAllLines(runs).size() - 1)
                    .split(" ", 2);
            if (ending.length > 1) {
                System.out.println("-data\n" + ending[1] + "\n");
            }
            System.exit(Integer.parseInt(ending[0]));
        }
    }

    private List<String> run(String... endings) throws Exception {
        Files.write(folder.resolve("script"), List.of(endings));
        var manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Main-Class", MockWorkbench.class.getName());
        String entry = MockWorkbench.class.getName().replace('.', '/') + ".class";
        try (var jar = new JarOutputStream(
                        Files.newOutputStream(folder.resolve("org.eclipse.equinox.launcher_1.jar")), manifest);
                var mock = MockWorkbench.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            mock.transferTo(jar);
        }
        assertThat(new WorkbenchLauncher(folder, folder.resolve("first")).open(Optional.empty()))
                .isTrue();
        return Files.readAllLines(folder.resolve("runs"));
    }

    @Test
    void restartsAndSwitchesWorkspacesUntilTheUserQuits() throws Exception {
        assertThat(run(
                        "23",
                        "24",
                        "24 file:" + folder.resolve("first") + "/",
                        "24 " + folder.resolve("my second"),
                        "24 " + folder.resolve("first"),
                        "0"))
                .containsExactly("first", "first", "first", "first", "my second", "first");
    }

    @Test
    void anyOtherStatusIsAFailure() {
        assertThatThrownBy(() -> run("13")).hasMessageContaining("status 13");
    }
}
