package org.ccp.compiler.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.compiler.coherence.Legality;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.ground.Encoding;
import org.ccp.compiler.ground.Expansion;
import org.ccp.compiler.ground.State;
import org.ccp.compiler.ground.Vocabulary;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;
import org.ccp.compiler.solve.Semantics;

/** Finds a minimal set of axioms, facts, rules, constraints and conjuncts of a precondition that no state satisfies. */
final class ConflictSearch {
    private final Semantics semantics;
    private final Vocabulary vocabulary;
    private final Laws laws;
    private final RuleSearch search;
    private final Map<Atom, Integer> literalOfFact = new LinkedHashMap<>();
    private final Map<Atom, Integer> literalOfComplexAtom = new HashMap<>();

    ConflictSearch(Semantics semantics, Laws laws, Cancellation cancellation) {
        this.semantics = semantics;
        this.vocabulary = semantics.vocabulary();
        this.laws = laws;
        this.search = new RuleSearch(semantics.theory(), laws, new BitSet(), new BitSet(), cancellation);
    }

    /** There must be no legal state that satisfies the instance's precondition. */
    Witness.Clash withPreconditionOf(Atom instance) {
        Statement.Precondition precondition = semantics.description().precondition(instance.symbol());
        Map<String, Integer> binding =
                Expansion.binding(precondition.action(), vocabulary.universe().arguments(instance));
        Legality legality = laws.legality(precondition);
        List<Step> conjuncts = new ArrayList<>();
        for (Expression conjunct : Expressions.conjuncts(precondition.body())) {
            // Leave out a conjunct that keeps an illegal atom, since it has no meaning alone. The precondition is
            // coherent, so in that case another conjunct is plainly false and explains the conflict.
            if (!legality.leavesIllegalAtom(conjunct, binding)) {
                conjuncts.add(new Step.Required(precondition, laws.substituted(conjunct, binding)));
            }
        }
        return with(conjuncts);
    }

    /** There must be no legal state that satisfies the required formulas. */
    Witness.Clash with(List<Step> required) {
        List<Step> steps = new ArrayList<>(required);
        for (Statement.Axiom axiom : semantics.description().statements(Statement.Axiom.class)) {
            steps.add(new Step.Required(axiom, axiom.body()));
        }
        List<Claim> claims = new ArrayList<>();
        steps.forEach(step ->
                claims.add(new Claim(step, search.circuitLiteral(Expansion.of(formula(step), Map.of(), vocabulary)))));
        for (Optional<State> state = find(claims); state.isPresent(); state = find(claims)) {
            if (!claims.addAll(search.brokenRules(state.get()))
                    && !claims.addAll(search.brokenConstraints(state.get()))) {
                throw new IllegalStateException("There is a legal state, and so no clash");
            }
        }
        return new Witness.Clash(Claim.steps(minimal(withFacts(minimal(claims)))));
    }

    private Optional<State> find(List<Claim> claims) {
        return search.find(Claim.circuitLiterals(claims));
    }

    private List<Claim> minimal(List<Claim> claims) {
        return Cores.minimal(claims, some -> find(some).isEmpty());
    }

    /** The same claims, and a further claim for each fact that they use, so that the witness can name it. */
    private List<Claim> withFacts(List<Claim> claims) {
        List<Claim> open = new ArrayList<>();
        for (Claim claim : claims) {
            open.add(new Claim(claim.step(), literalKeepingFacts(formula(claim.step()))));
        }
        for (Statement.Facts facts : semantics.description().statements(Statement.Facts.class)) {
            literalOfFact.forEach((atom, factLiteral) -> {
                if (atom.symbol().equals(facts.symbol())) {
                    boolean value = Expansion.of(atom, Map.of(), vocabulary).equals(Expression.TRUE);
                    Step step = new Step.Required(facts, new Literal(atom, value).expression());
                    open.add(new Claim(step, Circuit.signed(factLiteral, value)));
                }
            });
        }
        return open;
    }

    private int literalKeepingFacts(Expression formula) {
        return Encoding.of(Expansion.keepingFacts(formula, vocabulary), search.circuit(), this::atomLiteral);
    }

    private int atomLiteral(Atom atom) {
        if (laws.isComplex(atom) && !laws.isDerived(atom)) {
            if (!literalOfComplexAtom.containsKey(atom)) {
                Step.Defined definition =
                        (Step.Defined) laws.definition(new Literal(atom, true)).step();
                literalOfComplexAtom.put(atom, literalKeepingFacts(definition.body()));
            }
            return literalOfComplexAtom.get(atom);
        }
        return vocabulary.facts().fixes(atom.symbol())
                ? literalOfFact.computeIfAbsent(atom, key -> search.circuit()
                        .variable(vocabulary.atoms().size() + literalOfFact.size()))
                : search.circuitLiteral(atom);
    }

    private static Expression formula(Step step) {
        return step instanceof Step.Caused rule
                ? Expressions.implies(rule.condition(), rule.conclusion().expression())
                : ((Step.Required) step).formula();
    }
}
