package org.ccp.dsl.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.Step;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.narration.Steps;

/**
 * Finds the cycles of rules that cause a domain's indeterminate effects. It finds one for each action and each
 * fluent that the action leaves undetermined.
 */
final class OpenCycles {
    private final Set<CycleLink> links = new HashSet<>();
    private final Map<String, Set<String>> undetermined = new HashMap<>();

    /** One link of such a cycle: the statement depends on an atom of the symbol. */
    private record CycleLink(String symbol, Statement statement) {}

    OpenCycles(Compilation compilation, Cancellation cancellation) {
        for (CompiledAction action : compilation.actions()) {
            if (compilation.isIndeterminate(action)) {
                Map<String, Finding> findings = oneForEachFluent(action, cancellation);
                undetermined.put(action.symbol().name(), findings.keySet());
                for (Finding finding : findings.values()) {
                    add((Witness.TwoOutcomes) compilation.explainer().witness(finding, cancellation));
                }
            }
        }
    }

    boolean hasLink(String symbol, Statement statement) {
        return links.contains(new CycleLink(symbol, statement));
    }

    /** The fluents of which some instance of the action leaves an atom undetermined. */
    Set<String> undeterminedBy(Symbol action) {
        return undetermined.getOrDefault(action.name(), Set.of());
    }

    private static Map<String, Finding> oneForEachFluent(CompiledAction action, Cancellation cancellation) {
        Map<String, Finding> findings = new HashMap<>();
        for (Operator operator : action.operators()) {
            cancellation.check();
            for (Operator.IndeterminateEffect effect : operator.indeterminate()) {
                findings.putIfAbsent(
                        effect.atom().symbol(),
                        new Finding.Indeterminacy(action.symbol(), operator.instance(), 1, effect));
            }
        }
        return findings;
    }

    private void add(Witness.TwoOutcomes witness) {
        List<Step> cycle = Steps.cycle(witness);
        for (int i = 0; i < cycle.size(); i++) {
            Step needed = cycle.get((i + 1) % cycle.size());
            links.add(new CycleLink(
                    Steps.literal(needed).orElseThrow().atom().symbol(),
                    Steps.source(cycle.get(i)).orElseThrow()));
        }
    }
}
