package org.ccp.compiler.generalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.firstorder.Effort;
import org.ccp.compiler.firstorder.Individual;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Propositions;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.testing.Domains;
import org.ccp.testing.RandomTypedDomain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spoils right candidates, and sees that the prover rejects each one that the ground compiler finds wrong. */
class PlantedErrorsTest {
    private int accepted;
    private int rejected;

    @ParameterizedTest
    @ValueSource(strings = {"blocks-pick-any", "logistics", "monkey", "rooms"})
    void inModelledDomains(String name) throws NoOperatorException {
        String text = Domains.read("valid/" + name).replaceAll("Facts\\([^}]*}\\)", "");
        plant(Domains.describe(text));
        assertThat(accepted)
                .isEqualTo(
                        Domains.describe(text).symbols(Symbol.Category.ACTION).size());
        assertThat(rejected).isGreaterThan(2 * accepted);
    }

    @Test
    void inRandomDomains() throws NoOperatorException {
        for (int seed = 0; seed < 40; seed++) {
            RandomTypedDomain domain = new RandomTypedDomain(seed);
            Analysis analysis =
                    Analyzer.standalone().analyzeWithoutSolver(domain.text(List.of(3, 2, 2)), Cancellation.NEVER);
            if (domain.isAcyclic() && !analysis.hasErrors()) {
                plant(analysis.description().orElseThrow());
            }
        }
        assertThat(accepted).isGreaterThan(40);
        assertThat(rejected).isGreaterThan(100);
    }

    private void plant(Description description) throws NoOperatorException {
        LiftedTheory theory = new LiftedTheory(description);
        GroundComparison ground = new GroundComparison(description);
        Set<SignedFluent> all = new LinkedHashSet<>(theory.signedFluents());
        for (Symbol symbol : description.symbols(Symbol.Category.ACTION)) {
            LiftedAction action = new LiftedAction(theory, symbol);
            RuleGraph graph = new RuleGraph(theory);
            Derivation derivation = new Derivation(theory, graph, action, all, Cancellation.NEVER);
            OperatorWriter writer = new OperatorWriter(theory, action, Cancellation.NEVER);
            LiftedOperator right = writer.write(derivation, derivation.run(), null);
            accepted += check(theory, action, derivation::causes) == ErrorSearch.Assurance.PROVED ? 1 : 0;
            for (SignedFluent target : all) {
                for (List<Cause> spoilt : spoil(target, derivation.causes(target))) {
                    Function<SignedFluent, List<Cause>> causes =
                            signed -> signed.equals(target) ? spoilt : derivation.causes(signed);
                    List<LiftedEffect> effects = all.stream()
                            .flatMap(signed -> causes.apply(signed).stream()
                                    .flatMap(cause -> writer.effects(signed, cause).stream()))
                            .toList();
                    Optional<String> difference = ground.difference(new LiftedOperator(
                            symbol,
                            right.parameters(),
                            right.precondition(),
                            right.inequalities(),
                            right.implicitPrecondition(),
                            effects,
                            null));
                    if (difference.isPresent()) {
                        assertThat(check(theory, action, causes))
                                .as(difference.get())
                                .isEqualTo(ErrorSearch.Assurance.WRONG);
                        rejected++;
                    }
                }
            }
        }
    }

    /** Each cause left out, freed of its condition and turned round; and a cause for every atom. */
    private static List<List<Cause>> spoil(SignedFluent signed, List<Cause> causes) {
        List<Individual> variables =
                signed.fluent().parameters().stream().map(Individual::fresh).toList();
        List<List<Cause>> spoilt = new ArrayList<>();
        spoilt.add(List.of(new Cause(variables, variables, signed.fluent().allows(variables))));
        for (Cause cause : causes) {
            Proposition legal = signed.fluent().allows(cause.arguments());
            for (Proposition condition :
                    List.of(Propositions.FALSE, Propositions.TRUE, Propositions.not(cause.condition()))) {
                List<Cause> changed = new ArrayList<>(causes);
                changed.set(causes.indexOf(cause), cause.when(Propositions.and(legal, condition)));
                spoilt.add(changed);
            }
        }
        return spoilt;
    }

    private static ErrorSearch.Assurance check(
            LiftedTheory theory, LiftedAction action, Function<SignedFluent, List<Cause>> causes) {
        Effort unbounded = new Effort(Long.MAX_VALUE, Cancellation.NEVER);
        Set<SignedFluent> all = new LinkedHashSet<>(theory.signedFluents());
        return new CandidateCheck(theory, action, Cancellation.NEVER)
                .compare(all, new NextState(causes, unbounded), all, all, true);
    }
}
