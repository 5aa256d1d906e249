package org.ccp.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.ide.cli.Main;
import org.ccp.dsl.ui.project.ProjectSettings;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final PackageGraph GRAPH = PackageGraph.of(Cancellation.class, Main.class, ProjectSettings.class);
    private static final String WORKBENCH =
            "org\\.eclipse\\.(swt|jface|ui|e4|core\\.resources).*|org\\.ccp\\.dsl\\.ui.*";

    @Test
    void theCompilerKnowsNeitherXtextNorEmfNorFiles() {
        assertNoUse("org\\.ccp\\.compiler.*", "org\\.eclipse.*|org\\.ccp\\.dsl.*|java\\.nio\\.(file|channels).*");
    }

    @Test
    void onlyOnePackageKnowsSat4j() {
        assertThat(GRAPH.uses().keySet())
                .filteredOn(user -> GRAPH.uses().get(user).stream().anyMatch(used -> used.startsWith("org.sat4j")))
                .singleElement()
                .asString()
                .startsWith("org.ccp.compiler");
    }

    @Test
    void theLanguageKnowsNoUserInterface() {
        assertNoUse(
                "org\\.ccp\\.dsl(?!\\.ide|\\.ui).*",
                WORKBENCH + "|org\\.ccp\\.dsl\\.ide.*|picocli.*|org\\.eclipse\\.(lsp4j|xtext\\.ide).*|java\\.awt.*");
    }

    @Test
    void editorServicesKnowNoWorkbench() {
        assertNoUse("org\\.ccp\\.dsl\\.ide.*", WORKBENCH);
    }

    @Test
    void theWorkbenchAdaptersNeitherParseNorSolve() {
        assertNoUse(
                "org\\.ccp\\.dsl\\.ui.*",
                "org\\.(sat4j|antlr).*|org\\.eclipse\\.xtext\\.(parser|nodemodel).*|org\\.ccp\\.dsl\\.ccp.*");
    }

    @Test
    void packagesFormNoCycle() {
        // EMF generates a model and its implementation that use each other, and Xtext's injector setup names every
        // service.
        assertThat(GRAPH.without(name -> name.startsWith("org.ccp.dsl.ccp.")).edgesOnCycles())
                .isEmpty();
    }

    @Test
    void aCycleIsFound() {
        var graph = new PackageGraph(Map.of("a", Set.of("b"), "b", Set.of("c", "d"), "c", Set.of("a")));
        assertThat(graph.edgesOnCycles()).containsExactlyInAnyOrder("a -> b", "b -> c", "c -> a");
    }

    private static void assertNoUse(String users, String forbidden) {
        assertThat(GRAPH.edgesFrom(users)).isNotEmpty().noneMatch(edge -> edge.matches(".* -> (" + forbidden + ")"));
    }

    private static List<Path> sources(String... modules) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(Path.of("..", module))) {
                files.filter(file -> file.toString().matches(".*\\.(java|xtend)"))
                        .forEach(sources::add);
            }
        }
        return sources;
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        Pattern declaration = Pattern.compile("(?m)^ *(?:[a-z]+ )*(?:class|record|interface|enum) ([A-Z]\\w*)");
        List<String> names = new ArrayList<>();
        for (Path file : sources(
                "org.ccp.dsl/src",
                "org.ccp.dsl/src-gen/org/ccp/dsl/ccp",
                "org.ccp.dsl.ide/src",
                "org.ccp.dsl.ui/src",
                "org.ccp.dsl.tests/src",
                "benchmarks/src")) {
            declaration.matcher(Files.readString(file)).results().forEach(found -> names.add(found.group(1)));
        }
        assertThat(names).contains("Compiler", "SuccessorClause").doesNotHaveDuplicates();
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        assertThat(sources("org.ccp.dsl/src", "org.ccp.dsl.ide/src", "org.ccp.dsl.ui/src").stream()
                        .map(Path::getParent)
                        .distinct())
                .isNotEmpty()
                .allSatisfy(folder ->
                        assertThat(folder.resolve("package-info.java")).exists());
    }
}
