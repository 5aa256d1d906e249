package org.ccp.dsl.ide.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;
import org.ccp.testing.Caret;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenamingTest {
    private static Renaming at(Caret caret) {
        return Renaming.at(caret.analysis(), caret.offset(), Neighbourhood.NONE, Cancellation.NEVER)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            textBlock =
                    """
            Static(^door  # room   # 'room' is already a type, declared on line 1.
            Static(^door  # a b    # A name is made of letters, digits and '_', with hyphens only between them.
            Static(^door  # a-     # A name is made of letters, digits and '_', with hyphens only between them.
            Static(^door  # not    # 'not' is a word of logic.
            Static(^door  # 7      # Only an object can be a number.
            {^hall        # lab    # 'lab' is already an object, listed on line 1.
            {^hall        # 2      # '2' is already an object, in the range 1..3 on line 2.
            {^hall        # from   # 'from' is the name of a variable on line 12.
            {^1..3        # one    # 1 is part of the range 1..3 on line 2. List it by itself to rename it.
            exists(^t     # r      # 'r' is another variable of this statement, on line 9.
            exists(^t     # robot  # 'robot' is already an object, listed on line 3.
            """)
    void refusesWithAReason(String piece, String name, String reason) {
        assertThat(at(Caret.inRooms(piece)).refusal(name)).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            Fluent(^p). Causes(q, p).                     # q  # undeclared
            Fluent(^p). Fluent(p).                        # q  # declared twice
            Fluent(^p). Causes(p,                         # q  # malformed statement
            Fluent(^p). Fluent(q                          # q  # malformed statement
            Domain(t, {^a}). Axiom(t(7)).                 # 7  # undeclared
            Domain(t, {^a}). Domain(u, {1..9              # 7  # faulty Domain
            Domain(t, {^2}). Domain(u, {1..3}).           # b  # part of the range
            Domain(t, {^a}). Fluent(p(a), t(a)).          # b  # name of a variable
            Causes(p(^x), q). Domain(u, {y                # y  # malformed statement
            """)
    void refusesWhatFaultsLeaveOpen(String text, String name, String reason) {
        assertThat(at(Caret.in(text)).refusal(name).orElseThrow()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            Domain(^t, {t}). Axiom(t(t)). % t                  # Domain(y, {t}). Axiom(y(t)). % t
            Domain(t, {^1}). Domain(u, {1}). Axiom(t(1)).      # Domain(t, {y}). Domain(u, {y}). Axiom(t(y)).
            Axiom((exists(^x, t) t(x)) & exists(y, t) t(y)).   # Axiom((exists(y, t) t(y)) & exists(y, t) t(y)).
            Causes(p(^x), q(x)). Causes(p(x), q(y)).           # Causes(p(y), q(y)). Causes(p(x), q(y)).
            """)
    void renames(String before, String after) {
        Caret caret = Caret.in(before);
        assertThat(TextEdit.apply(caret.text(), at(caret).edits("y"))).isEqualTo(after);
    }

    @Test
    void anAcceptedRenameKeepsTheDiagnosticsAndTheMeaning() {
        List<String> texts = new ArrayList<>(List.of(Caret.ROOMS));
        Stream.of(
                        "valid/monkey",
                        "valid/spellings",
                        "valid/gears",
                        "valid/blocks-move",
                        "faulty/undeclared",
                        "faulty/syntax",
                        "faulty/duplicate",
                        "faulty/unbound-variable",
                        "faulty/incoherent-atom")
                .forEach(name -> texts.add(Domains.read(name)));
        for (int seed = 0; seed < 15; seed++) {
            texts.add(RandomDomain.small(seed));
            texts.add(RandomExtendedDomain.text(seed));
        }
        Random random = new Random(11);
        int accepted = 0;
        int refused = 0;
        for (String text : texts) {
            Analysis before = new Caret(text, 0).analysis();
            List<Token> names = names(text);
            for (int round = 0; round < 25; round++) {
                var renaming = Renaming.at(
                        before,
                        names.get(random.nextInt(names.size())).offset(),
                        Neighbourhood.NONE,
                        Cancellation.NEVER);
                String name = random.nextInt(4) == 0
                        ? List.of("fresh", "t\u00fcr-1", "2", "77", "effect", "or")
                                .get(random.nextInt(6))
                        : names.get(random.nextInt(names.size())).text(text);
                if (renaming.isEmpty()) {
                    continue;
                }
                if (renaming.get().refusal(name).isPresent()) {
                    refused++;
                    continue;
                }
                accepted++;
                String renamed = TextEdit.apply(text, renaming.get().edits(name));
                assertThat(shape(new Caret(renamed, 0).analysis())).as(renamed).isEqualTo(shape(before));
            }
        }
        assertThat(List.of(accepted, refused)).allMatch(count -> count > 100);
    }

    private static List<Token> names(String text) {
        return Scanner.scan(text).stream()
                .filter(token -> token.kind() == TokenKind.NAME)
                .toList();
    }

    /** The diagnostics, what each name refers to, and the operators, all without spelling any name. */
    private static List<Object> shape(Analysis analysis) {
        List<Object> shape = new ArrayList<>();
        // These two are about spelling alone.
        analysis.diagnostics().stream()
                .filter(diagnostic ->
                        diagnostic.code() != Code.SUSPECT_VARIABLE && diagnostic.code() != Code.SUSPECT_OBJECT)
                .forEach(diagnostic -> shape.add(diagnostic.code() + "@"
                        + analysis.lines().line(diagnostic.span().offset())));
        List<Integer> offsets =
                names(analysis.text()).stream().map(Token::offset).toList();
        offsets.forEach(
                offset -> shape.add(Mention.declaration(analysis, offset).map(span -> offsets.indexOf(span.offset()))));
        analysis.compilation().ifPresent(compilation -> {
            List<Atom> atoms = compilation.fluentAtoms();
            compilation.actions().stream()
                    .flatMap(action -> action.operators().stream())
                    .forEach(operator -> {
                        shape.add(operator.add().stream().map(atoms::indexOf).toList());
                        shape.add(operator.delete().stream().map(atoms::indexOf).toList());
                        shape.add(operator.conditional().stream()
                                .map(effect -> atoms.indexOf(effect.atom()))
                                .toList());
                        shape.add(operator.indeterminate().stream()
                                .map(effect -> atoms.indexOf(effect.atom()))
                                .toList());
                    });
        });
        return shape;
    }
}
