package org.ccp.dsl.ide.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.testing.Caret;
import org.ccp.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionsTest {
    private static List<Proposal> at(String marked) {
        Caret caret = Caret.in(marked);
        return Completions.at(caret.analysis(), caret.offset()).proposals();
    }

    private static String completed(String marked, String name) {
        Caret caret = Caret.in(marked);
        Completions completions = Completions.at(caret.analysis(), caret.offset());
        var insertion = completions.proposals().stream()
                .filter(proposal -> proposal.name().equals(name))
                .findFirst()
                .orElseThrow()
                .insertion(caret.text(), completions.typed());
        return TextEdit.apply(
                caret.text(),
                List.of(new TextEdit(insertion.replaced(), insertion.snippet().text())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            emptyValue = "",
            textBlock =
                    """
            Effect(go(a, b), true, ^                          # at at-ease
            Effect(go(a, b), true, -^).                       # at at-ease
            Causes(at-ease, at-^                              # at-ease
            Causes(at-ease, AT-^                              # at-ease
            Functional(^                                      # at at-ease
            Functional(at(m, p), ^                            # m p
            Effect(^                                          # go
            Defined(^                                         # empty door
            Precond(go(^                                      # from
            Effect(go(a, b), at(^                             # 1 2 3 robot t
            Effect(go(a, b), at(m, ^), at(m, c)).             # a b c hall lab r
            Precond(go(a, b), at(robot, ^                     # a b hall lab
            Precond(go(a, b), exists(k, ball) at(^            # k 1 2 3 robot
            Precond(go(a, b), (exists(k, ball) true) & at(^   # 1 2 3 robot
            Precond(go(a, b), exists(a, ball) at(1, ^         # b hall lab
            Causes(exists(k, ball) at(k, r), at(^             # 1 2 3 robot t
            Precond(go(a, b), a != ^                          # b hall lab
            Precond(go(a, b), forall(k, ^                     # room ball thing
            Precond(go(a, b), forall(^                        # ''
            Precond(go(a, b), e^                              # empty exists
            Defined(empty(q), e^                              # empty exists
            Axiom(^                                           # door room ball thing exists forall true false
            Axiom(door(hall, lab) ^                           # ''
            Axiom(door(hall, lab, ^                           # ''
            Facts(^                                           # door
            Facts(door, {door(hall, lab), ^                   # door
            Facts(door, {door(^                               # hall lab
            Domain(all, room + ^).                            # room ball thing
            Domain(all, {^                                    # ''
            Fluent(^                                          # ''
            Fluent(p(u, v), ^                                 # room ball thing u v
            Fluent(p(u, v), room(^                            # u v
            Fluent(axiom). Causes(axiom, ax^                  # axiom
            Axiom(true). % a^                                 # ''
            Axiom(/* ^ */ true).                              # ''
            Axiom(/* a */ d^                                  # door
            ca^                                               # Causes Causation
            """)
    void proposesWhatFits(String statement, String names) {
        List<String> found =
                at(Caret.ROOMS + statement).stream().map(Proposal::name).toList();
        assertThat(String.join(" ", found)).isEqualTo(names);
    }

    @Test
    void anUnfinishedStatementDoesNotSwallowTheNextLine() {
        assertThat(at(Caret.ROOMS + "Axiom(true\nAx^"))
                .extracting(Proposal::label)
                .containsExactly("Axiom(formula)");
        assertThat(at(Caret.ROOMS + "Axiom(true &\nd^"))
                .extracting(Proposal::name)
                .containsExactly("door");
    }

    @Test
    void actionsWithoutAPreconditionComeFirstWithTheirParameters() {
        String text = Caret.ROOMS + "Action(kick(b), ball(b)).\nPrecond(^";
        assertThat(at(text))
                .extracting(proposal -> proposal.snippet().text())
                .containsExactly("kick(b)", "go(from, to)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            Precond(go(a, b), do^              # door    # Precond(go(a, b), door(a, b)
            Precond(go(p, q), do^              # door    # Precond(go(p, q), door(p, q)
            Causes(e^mt(hall), at-ease).       # empty   # Causes(empty(hall), at-ease).
            Fluent(p(u, v), room(u) & b^       # ball    # Fluent(p(u, v), room(u) & ball(v)
            """)
    void fillsInArguments(String before, String name, String after) {
        assertThat(completed(Caret.ROOMS + before, name)).isEqualTo(Caret.ROOMS + after);
    }

    @Test
    void aWholeActionIsLinkedAndInTheStyleOfTheFile() {
        Snippet snippet = at("domain(b, {1});\r\n  act^").get(0).snippet();
        assertThat(snippet.text())
                .isEqualTo("action(name(x), b(x));\r\n  precond(name(x), true);\r\n  effect(name(x), true, literal);");
        assertThat(snippet.groups()).extracting(List::size).containsExactly(3, 4, 1, 1, 1, 1);
    }

    @Test
    void everyStatementHasATemplateThatParses() {
        List<Proposal> templates = at("^");
        assertThat(templates)
                .extracting(Proposal::name)
                .containsAll(Arrays.stream(Keyword.values()).map(Keyword::word).toList());
        for (Proposal template : templates) {
            assertThat(new Caret(template.snippet().text(), 0).analysis().diagnostics())
                    .noneMatch(diagnostic -> diagnostic.code() == Code.SYNTAX);
        }
    }

    @Test
    void aHugeTypeIsCappedAfterFiltering() {
        String text = "Domain(n, {1..50000}). Static(p(x), n(x)). Axiom(p(";
        assertThat(at(text + "^")).hasSize(Completions.MOST);
        assertThat(at(text + "4999^")).hasSize(11);
    }

    @Test
    void everyOffsetOfDamagedTextsGivesProposalsThatMatch() {
        Random random = new Random(3);
        for (int round = 0; round < 15; round++) {
            String text = Caret.ROOMS;
            for (int cut = 0; cut < 12; cut++) {
                text = Mutations.damage(text, random);
            }
            Analysis analysis = new Caret(text, 0).analysis();
            for (int offset = 0; offset <= text.length(); offset++) {
                Completions found = Completions.at(analysis, offset);
                String typed = text.substring(found.typed().offset(), offset);
                assertThat(found.proposals()).allMatch(proposal -> proposal.matches(typed));
            }
        }
    }
}
