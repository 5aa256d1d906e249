package org.ccp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.formatting.Formatter;
import org.ccp.dsl.ide.completion.Completions;
import org.ccp.dsl.ide.completion.Proposal;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.ide.highlight.Highlighter;
import org.ccp.dsl.ide.hover.Hover;
import org.ccp.dsl.ide.hover.Hovers;
import org.ccp.dsl.ide.navigation.Mention;
import org.ccp.dsl.ide.navigation.Neighbourhood;
import org.ccp.dsl.ide.navigation.Renaming;
import org.ccp.dsl.ide.outline.Folding;
import org.ccp.dsl.ide.outline.Outline;
import org.ccp.dsl.ide.outline.OutlineNode;
import org.ccp.testing.Caret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each editor service makes of a problem. */
class ProblemEditingTest {
    private static Caret in(String marked) {
        return Caret.in(Caret.ROOMS + marked);
    }

    private static Renaming renaming(Caret caret) {
        return Renaming.at(caret.analysis(), caret.offset(), Neighbourhood.NONE, Cancellation.NEVER)
                .orElseThrow();
    }

    private static String format(String text) {
        return TextEdit.apply(
                text,
                Formatter.format(text).changes().stream()
                        .map(change -> new TextEdit(change.span(), change.space()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            Prob^                                        # Problem
            Problem(^                                    # ''
            Problem(p, ^                                 # ''
            Problem(p, {^                                # at at-ease door
            Problem(p, {at-ease, ^}, true).              # at at-ease door
            Facts(door, {}). Problem(p, {^               # at at-ease
            Problem(p, {at(robot, ^                      # hall lab
            Problem(p, {at(robot, lab)}, e^              # empty exists
            Problem(p, {}, exists(r, room) empty(^       # r hall lab
            """)
    void completes(String marked, String names) {
        Caret caret = in(marked);
        assertThat(Completions.at(caret.analysis(), caret.offset()).proposals().stream()
                        .map(Proposal::name)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(names);
    }

    @Test
    void hoverShowsTheStateAndTheGoal() {
        Caret caret = in("% Leave.\nProblem(e^xit, {at(robot, lab)}, empty(lab)).");
        var rows =
                List.of(new Hover.HoverRow("Initially", "{at(robot, lab)}"), new Hover.HoverRow("Goal", "empty(lab)"));
        assertThat(new Hovers(caret.analysis()).at(caret.offset()))
                .contains(new Hover("problem", "exit", "Leave.", List.of(new Hover.Section("", rows))));
    }

    @Test
    void namesLeadToTheirDeclarations() {
        Caret caret = in("Problem(p, {at(robot, l^ab)}, true).");
        assertThat(Mention.declaration(caret.analysis(), caret.offset())
                        .orElseThrow()
                        .offset())
                .isEqualTo(caret.text().indexOf("lab"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            Problem(l^ab, {at(1, lab)}, empty(lab))   # hall # Problem(hall, {at(1, lab)}, empty(lab))
            Problem(a^t, {at(1, lab)}, true)          # go   # Problem(go, {at(1, lab)}, true)
            Problem(lab, {at(1, l^ab)}, empty(lab))   # den  # Problem(lab, {at(1, den)}, empty(den))
            Problem(at, {a^t(1, lab)}, at(2, lab))    # in   # Problem(at, {in(1, lab)}, in(2, lab))
            """)
    void renamesWithinOneNameSpace(String marked, String name, String expected) {
        Caret caret = in(marked);
        assertThat(TextEdit.apply(caret.text(), renaming(caret).edits(name))).endsWith(expected);
    }

    @Test
    void refusesTheNameOfAnotherProblem() {
        assertThat(renaming(in("Problem(p, {}, true). Problem(^q, {}, true).")).refusal("p"))
                .contains("'p' is already a problem, on line 15.");
    }

    @Test
    void theNameDoesNotTakeTheColourOfASymbol() {
        Caret caret = in("Problem(^at, {at(1, lab)}, true).");
        assertThat(Highlighter.highlight(caret.text()).stream()
                        .filter(each -> each.span().offset() >= Caret.ROOMS.length())
                        .map(each -> each.role().name()))
                .containsExactly("KEYWORD", "PRIMITIVE", "OBJECT", "OBJECT", "KEYWORD");
    }

    @Test
    void isInTheOutlineAndFolds() {
        Caret caret = in("Problem(^exit,\n    {},\n    empty(lab)).\n");
        OutlineNode node = Outline.of(caret.analysis()).at(caret.offset()).orElseThrow();
        assertThat(node.kind() + " " + node.label() + " " + node.detail())
                .isEqualTo("PROBLEM exit to reach empty(lab)");
        assertThat(node.focus().offset()).isEqualTo(caret.offset());
        assertThat(Folding.regions(caret.analysis()))
                .anyMatch(region -> region.offset() == Caret.ROOMS.length()
                        && region.end() == caret.text().length());
    }

    @Test
    void aLongStateStartsItsOwnLineAndWrapsBetweenAtoms() {
        String atoms = IntStream.rangeClosed(1, 9)
                .mapToObj(n -> "at(" + n + ",laboratory)")
                .collect(Collectors.joining(","));
        String formatted = format("Problem(p,{" + atoms + "},empty(laboratory)&empty(hall)).");
        assertThat(formatted)
                .isEqualTo(
                        """
                        Problem(p,
                            {at(1, laboratory), at(2, laboratory), at(3, laboratory), at(4, laboratory), at(5, laboratory),
                                at(6, laboratory), at(7, laboratory), at(8, laboratory), at(9, laboratory)},
                            empty(laboratory) & empty(hall)).
                        """);
        assertThat(format(formatted)).isEqualTo(formatted);
    }
}
