package org.ccp.dsl.ide.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.scoping.Meaning;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HighlighterTest {
    private static String roles(String text) {
        return Highlighter.highlight(text).stream()
                .map(each -> text.substring(each.span().offset(), each.span().end()) + ":" + each.role())
                .collect(Collectors.joining(" "));
    }

    @Test
    void aVeryLongLineStaysPlain() {
        assertThat(roles("Axiom(" + "true & ".repeat(2000) + "true).\nFluent(p)."))
                .isEqualTo("Fluent:KEYWORD p:PRIMITIVE");
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
            return files.filter(file -> file.toString().endsWith(".ccp")).toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void agreesWithTheResolver(Path example) throws IOException {
        var analysis = Analyzer.standalone().analyzeWithoutSolver(Files.readString(example), Cancellation.NEVER);
        List<Highlight> expected = new ArrayList<>();
        for (var statement : analysis.model().getStatements()) {
            var scope = analysis.resolver().scope(statement);
            expected.add(new Highlight(Sources.keywordSpan(statement), Role.KEYWORD));
            scope.references()
                    .forEach(reference -> expected.add(new Highlight(
                            Sources.span(reference),
                            Role.valueOf(Kind.of(reference.getTarget()).name().replace("QUANTITY", "STATIC")))));
            scope.meanings()
                    .forEach((argument, meaning) -> expected.add(new Highlight(
                            Sources.span(argument),
                            meaning instanceof Meaning.VariableMeaning ? Role.VARIABLE : Role.OBJECT)));
        }
        assertThat(Highlighter.highlight(analysis.text())).containsAll(expected);
    }

    @Test
    void aKeywordIsANameInsideAStatement() {
        assertThat(roles("domain(action, {effect}) static(s(domain), action(domain))"))
                .isEqualTo(
                        "domain:KEYWORD action:TYPE effect:OBJECT static:KEYWORD s:STATIC domain:VARIABLE action:TYPE domain:VARIABLE");
    }

    @Test
    void aMalformedStatementKeepsItsColoursAndItsNames() {
        assertThat(roles("Domain(t, {a, 1..2\nFluent(p(x), t(x) & % why\nCauses(p(a) & x != y, -q"))
                .isEqualTo(
                        "Domain:KEYWORD t:TYPE a:OBJECT 1:OBJECT ..:OPERATOR 2:OBJECT"
                                + " Fluent:KEYWORD p:PRIMITIVE x:VARIABLE t:TYPE x:VARIABLE &:OPERATOR % why:COMMENT"
                                + " Causes:KEYWORD p:PRIMITIVE a:OBJECT &:OPERATOR x:VARIABLE !=:OPERATOR y:VARIABLE -:OPERATOR");
    }

    @Test
    void quantifiersAndFunctionalBindVariables() {
        assertThat(roles("Domain(t, {}) Axiom(forall(t, t) true) Functional(p(x), x)"))
                .endsWith("forall:KEYWORD t:VARIABLE t:TYPE true:KEYWORD Functional:KEYWORD x:VARIABLE x:VARIABLE");
    }

    @Test
    void typingATextFromItsStartNeverFails() throws IOException {
        String text = Files.readString(Path.of("../examples/blocks-move.ccp"));
        RoleMap map = RoleMap.EMPTY;
        for (int end = 0; end <= text.length(); end++) {
            String typed = text.substring(0, end);
            RoleMap exact = RoleMap.of(typed);
            int start = exact.difference(map.movedTo(typed)).map(Span::offset).orElse(end);
            assertThat(exact.within(new Span(0, start)))
                    .isEqualTo(map.movedTo(typed).within(new Span(0, start)));
            map = exact;
        }
    }

    @Test
    void theGuessAfterAnEditMovesRolesAndContinuesNamesAndComments() {
        RoleMap map = RoleMap.of("Fluent(p) % a");
        for (String edited :
                List.of("\nFluent(p) % a", "Fluent(pq) % a", "Fluent(p ) % a", "Fluent(p) % a (b)", "Fluent(p)")) {
            assertThat(map.movedTo(edited).difference(RoleMap.of(edited)))
                    .as(edited)
                    .isEmpty();
        }
        assertThat(map.movedTo("%Fluent(p) % a").difference(RoleMap.of("%Fluent(p) % a")))
                .contains(new Span(0, 11));
    }
}
