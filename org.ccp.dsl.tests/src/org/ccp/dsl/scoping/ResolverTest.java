package org.ccp.dsl.scoping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.scoping.Meaning.Binding;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.syntax.Sources;
import org.junit.jupiter.api.Test;

class ResolverTest {
    private final Analysis analysis = Analyzer.standalone()
            .analyzeWithoutSolver(
                    """
                    Causes(seen(x) & (exists(x, thing) seen(x)) & seen(robot), held(x)).
                    Domain(parcel, {letter}). Domain(thing, parcel + {robot}).
                    Fluent(seen(t), thing(t)). Fluent(held(p), parcel(p)).
                    """,
                    Cancellation.NEVER);
    private final Resolver resolver = analysis.resolver();
    private final StatementScope rule =
            resolver.scope(analysis.model().getStatements().get(0));

    @Test
    void aReferenceLinksToALaterDeclaration() {
        assertSame(
                analysis.model().getStatements().get(3),
                rule.references().get(0).getTarget());
    }

    @Test
    void aFreeVariableHasTheTypesOfAllItsPositions() {
        VariableMeaning free = rule.variables().get(0);
        assertEquals(Binding.FREE, free.binding());
        assertEquals(2, free.occurrences().size());
        assertEquals(
                List.of("thing", "parcel"),
                resolver.typesOf(free).stream().map(TypeDeclaration::getName).toList());
        assertEquals(Set.of("letter"), resolver.valuesOf(free));
    }

    @Test
    void aQuantifierBindsAVariableOfItsOwn() {
        VariableMeaning bound = (VariableMeaning)
                resolver.meaning(rule.atoms().get(1).getArguments().get(0));
        assertSame(rule.quantifiers().get(0).getVariable(), bound.first());
        assertEquals(Set.of("letter", "robot"), resolver.valuesOf(bound));
    }

    @Test
    void anObjectLeadsToItsListing() {
        Meaning.Listed object = (Meaning.Listed)
                resolver.meaning(rule.atoms().get(2).getArguments().get(0));
        assertEquals(new Span(analysis.text().indexOf("robot}"), 5), Sources.span(object.listing()));
    }
}
