package org.ccp.dsl.ide.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.testing.BruteForce;
import org.ccp.testing.Domains;

/** Compares a domain with its rewriting by listing all states. */
final class SameTransitions {
    private SameTransitions() {}

    /** Returns the number of transitions that were compared. */
    static int check(String original, String rewritten) {
        Description description = Domains.describe(original);
        BruteForce before = new BruteForce(description);
        BruteForce after = new BruteForce(Domains.describe(rewritten));
        List<Atom> atoms = before.grounder().atoms(Symbol.Category.PRIMITIVE);
        Map<Integer, Integer> old = new HashMap<>();
        for (int state : after.legalStates()) {
            Set<Atom> holding = new HashSet<>(after.trueAtoms(state));
            atoms.stream().filter(atom -> after.holds(atom, state)).forEach(holding::add);
            old.put(state, before.state(holding));
        }
        int compared = 0;
        for (Symbol action : description.symbols(Symbol.Category.ACTION)) {
            for (Atom instance : before.grounder().instances(action)) {
                Map<Integer, List<Integer>> expected = new HashMap<>(before.transitions(instance));
                expected.keySet().retainAll(new HashSet<>(old.values()));
                Map<Integer, List<Integer>> actual = new HashMap<>();
                after.transitions(instance)
                        .forEach((state, next) -> actual.put(
                                old.get(state), next.stream().map(old::get).toList()));
                assertThat(actual)
                        .as("%s in%n%s%nand%n%s", instance, original, rewritten)
                        .isEqualTo(expected);
                compared += actual.size();
            }
        }
        return compared;
    }
}
