package org.ccp.dsl.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Statement;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemValidatorTest {
    private static final String RULES = "Causes(on(x, y), -ontable(x)). Causes(on(x, b), lit(red)).\n";

    private static Analysis analyze(String text) {
        return Analyzer.standalone().analyze(text, Cancellation.NEVER);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            textBlock =
                    """
            Problem(p, {}, true) Problem([duplicate:p], {}, true)     # already a problem named 'p'
            Problem(p, {[wrong-kind:low](a), low(b)}, true)           # the definition gives this one its value
            Problem(p, {[wrong-kind:drop](a)}, true)                  # 'drop' is an action, but an initial state
            Problem(p, {[wrong-kind:block](a)}, true)                 # 'block' is a type, but an initial state
            Problem(p, {[wrong-kind:-low(a)]}, true)                  # leave an atom out to make it false
            Problem(p, {[wrong-kind:lit(red) & lit(green)]}, true)    # with commas between them
            Problem(p, {[wrong-kind:a = b]}, true)                    # plain atoms
            Facts(heavy, {}) Problem(p, {[wrong-kind:heavy](a), heavy(b)}, true) # 'heavy' has Facts
            Problem(p, {}, [wrong-kind:drop](a))                      # a formula is about
            Problem(p, {ontable([unbound-variable:x])}, true)         # atoms of objects only
            Problem(p, {lit([unbound-variable:gren])}, true)          # did you mean 'green'?
            Problem(p, {}, ontable([unbound-variable:x]))             # not bound by exists or forall
            Problem(p, {[undeclared:ontabel](a)}, true)               # did you mean 'ontable'?
            Problem(p, {ontable([undeclared:7])}, true)               # no Domain lists the number 7
            Problem(p, {[arity:on(a)]}, true)                         # takes 2 arguments
            Problem(p, {ontable([type-mismatch:red])}, true)          # does not list 'red'
            Problem(p, {[incoherent-atom:on(a, a)]}, true)            # requires x != y
            Problem(p, {}, forall(x, block) [incoherent-atom:on(x, a)]) # becomes on(a, a)
            Problem(p, {on(a, c), [illegal-initial-state:ontable(a)]}, true) # has ontable(a), so it breaks the rule Causes(on(a, c), -ontable(a))
            Problem([illegal-initial-state:p], {on(a, b)}, true)      # lacks lit(red), so it breaks the rule Causes(on(a, b), lit(red))
            Problem([illegal-initial-state:p], {on(a, b)}, true) Causes(on(a, b), lit(green)) # (2 faults in all)
            Axiom(heavy(a) | heavy(b)) Problem([illegal-initial-state:p], {heavy(c)}, true) # breaks the axiom heavy(a) | heavy(b)
            """)
    void reportsOneErrorAndStillCompilesTheDomain(String marked, String message) {
        assertThat(Marked.single(RULES + marked).message()).contains(message);
        Analysis analysis = analyze(Marked.BLOCKS + RULES + marked.replaceAll("\\[[a-z-]+:|]", ""));
        assertThat(analysis.hasErrors()).isTrue();
        assertThat(analysis.hasDomainErrors()).isFalse();
        assertThat(analysis.compilation().orElseThrow().actions().get(0).operators())
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Problem(p, [syntax:ontable](a), true)",
                "Problem(p, {ontable(a) [syntax:ontable](b)}, true)",
                "Problem(p, {ontable(a), [syntax:}], true)",
                "Problem(p, {ontable(a)}[syntax:)]",
                "Problem(on, {heavy(a), on(a, b), lit(red)}, low(b)) problem(a, {}, exists(x, block) low(x))",
                "[no-legal-state:Axiom](heavy(a) & -heavy(a)) Problem(p, {}, true)"
            })
    void reportsNothingElse(String marked) {
        Marked.assertMarked(Marked.BLOCKS + RULES + marked);
    }

    @Test
    void pointsAtTheBrokenRule() {
        Diagnostic found = Marked.single(RULES + "Problem([illegal-initial-state:p], {on(a, b)}, true)");
        assertThat(found.related()).singleElement().satisfies(note -> {
            assertThat(note.message()).isEqualTo("a rule makes lit(red) true, given on(a, b)");
            assertThat((Marked.BLOCKS + RULES)
                            .substring(note.span().offset(), note.span().end()))
                    .isEqualTo("Causes(on(x, b), lit(red))");
        });
    }

    @Test
    void leavesOutEveryProblemThatUsesAnUnknownName() {
        Analysis analysis = analyze(
                Marked.BLOCKS
                        + "Problem(p, {nil}, true) Problem(q, {}, nil) Problem(r, {on(a, a)}, true) Problem(s, {lit(red)}, low(a))");
        assertThat(analysis.description().orElseThrow().statements(Statement.Problem.class))
                .singleElement()
                .extracting(problem -> problem.name() + problem.initial() + problem.goal())
                .isEqualTo("s[lit(red)]low(a)");
    }

    @Test
    void anUnknownNameThatTheDomainUsesTooStopsTheCompiler() {
        Analysis analysis = analyze(Marked.BLOCKS + "Problem(p, {nil}, true) Causes(nil, lit(red))");
        assertThat(analysis.hasDomainErrors()).isTrue();
        assertThat(analysis.description()).isEmpty();
    }

    @Test
    void aProblemUsesWhatItNames() {
        Marked.assertMarked(
                "Fluent(p) Fluent(q) Fluent([unused:r]) Problem(r, {p}, q)", found -> found.code() == Code.UNUSED);
    }
}
