package org.ccp.compiler.generalize;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ccp.compiler.firstorder.Proposition;
import org.ccp.compiler.firstorder.Proposition.Biconditional;
import org.ccp.compiler.firstorder.Proposition.Denial;
import org.ccp.compiler.firstorder.Proposition.Existence;
import org.ccp.compiler.firstorder.Proposition.Fact;

/** The signed fluents of a condition. One of them must rise if the condition is to turn from false to true. */
final class Triggers {
    private final List<SignedFluent> occurrences = new ArrayList<>();

    /**
     * The triggers below a universal quantifier or an equivalence. There, one rising atom is not enough to make the
     * condition true, since other atoms of the same fluent matter too.
     */
    private final Set<SignedFluent> entangled = new HashSet<>();

    Triggers(Proposition condition) {
        collect(condition, true, false, false);
    }

    private void collect(Proposition formula, boolean positive, boolean eitherSign, boolean universal) {
        if (formula instanceof Fact fact && fact.symbol().declaration().isFluent()) {
            SignedFluent signed = new SignedFluent(fact.symbol(), positive);
            List<SignedFluent> found = eitherSign ? List.of(signed, signed.opposite()) : List.of(signed);
            occurrences.addAll(found);
            if (eitherSign || universal) {
                entangled.addAll(found);
            }
        }
        for (Proposition part : formula.parts()) {
            collect(
                    part,
                    positive != formula instanceof Denial,
                    eitherSign || formula instanceof Biconditional,
                    universal || formula instanceof Existence && !positive);
        }
    }

    List<SignedFluent> all() {
        return occurrences;
    }

    /**
     * The signed fluents whose causes {@link NextState#causesByLaws} reads for this condition, if only the given ones
     * can rise.
     */
    Set<SignedFluent> needs(Set<SignedFluent> rising) {
        long ways = occurrences.stream().filter(rising::contains).count();
        Set<SignedFluent> needed = new LinkedHashSet<>();
        for (SignedFluent trigger : ways == 0 ? List.<SignedFluent>of() : occurrences) {
            needed.add(trigger);
            // If another atom is the one that rises, this one must still hold afterwards. So it matters whether this
            // one falls.
            if (ways > 1 || !rising.contains(trigger) || entangled.contains(trigger)) {
                needed.add(trigger.opposite());
            }
        }
        needed.removeIf(fluent -> !rising.contains(fluent));
        return needed;
    }
}
