package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.logic.NodeMap;
import org.ccp.compiler.states.InitialStates;

/**
 * Says which outcomes an instance can have, with formulas about the initial state alone. To get those, it forgets the
 * variables of the {@link SelfDependentAtom}s, that is, it quantifies them existentially. Atoms that no condition links
 * are forgotten separately, so the costs of independent cycles add up instead of multiplying.
 */
final class Outcomes {
    private final InitialStates states;
    private final Circuit circuit;
    private final List<SelfDependentAtom> choices;
    private final int[] conditions;
    private final BitSet dependent = new BitSet();
    /**
     * Union-find over the nodes of the conditions that depend on a self-dependent atom. A group is named by its root.
     */
    private final NodeMap parents = new NodeMap();

    private final Map<BitSet, Projection> projections = new HashMap<>();
    private int examined;

    Outcomes(InitialStates states, Transitions transitions) {
        this.states = states;
        this.circuit = states.circuit();
        this.choices = transitions.choices();
        this.conditions = transitions.conditions();
        choices.forEach(choice -> dependent.set(Circuit.node(choice.variable())));
        for (int condition : conditions) {
            if (dependsOnChoice(Circuit.node(condition))) {
                link(Circuit.node(condition));
            }
        }
    }

    /** Holds in the initial states that have a transition. */
    int exist() {
        IntList parts = new IntList();
        BitSet groups = new BitSet();
        for (int condition : conditions) {
            int node = Circuit.node(condition);
            if (dependsOnChoice(node)) {
                groups.set(group(node));
            } else {
                parts.add(condition);
            }
        }
        groups.stream().forEach(group -> {
            states.changeSubject();
            BitSet alone = new BitSet();
            alone.set(group);
            parts.add(projection(alone).statesThatCanMeet(Circuit.TRUE));
        });
        return circuit.and(parts.toArray());
    }

    /**
     * The literal that holds in the initial states from which some transition satisfies the formula. It means nothing
     * in a state that has no transition.
     */
    int canSatisfy(int formula) {
        BitSet groups = new BitSet();
        addGroups(Circuit.node(formula), new BitSet(), groups);
        return groups.isEmpty() ? formula : projection(groups).statesThatCanMeet(formula);
    }

    private Projection projection(BitSet groups) {
        return projections.computeIfAbsent(groups, key -> {
            List<SelfDependentAtom> members = new ArrayList<>(choices);
            members.removeIf(choice -> !groups.get(group(Circuit.node(choice.variable()))));
            IntList linked = new IntList();
            for (int condition : conditions) {
                int node = Circuit.node(condition);
                if (dependsOnChoice(node) && groups.get(group(node))) {
                    linked.add(condition);
                }
            }
            return new Projection(states, members, circuit.and(linked.toArray()), this::dependsOnChoice);
        });
    }

    private boolean dependsOnChoice(int node) {
        for (; examined <= node && !choices.isEmpty(); examined++) {
            if (!circuit.isVariable(examined)) {
                for (int input : circuit.inputs(examined)) {
                    if (dependent.get(Circuit.node(input))) {
                        dependent.set(examined);
                    }
                }
            }
        }
        return dependent.get(node);
    }

    private void link(int node) {
        if (parents.has(node)) {
            return;
        }
        parents.put(node, node);
        for (int input : circuit.isVariable(node) ? new int[0] : circuit.inputs(node)) {
            int inner = Circuit.node(input);
            if (dependsOnChoice(inner)) {
                link(inner);
                parents.put(group(node), group(inner));
            }
        }
    }

    private int group(int node) {
        int parent = parents.get(node);
        if (parent == node || parent == NodeMap.ABSENT) {
            return node;
        }
        int root = group(parent);
        parents.put(node, root);
        return root;
    }

    private void addGroups(int node, BitSet visited, BitSet groups) {
        if (visited.get(node) || !dependsOnChoice(node)) {
            return;
        }
        visited.set(node);
        if (parents.has(node) || circuit.isVariable(node)) {
            groups.set(group(node));
        } else {
            for (int input : circuit.inputs(node)) {
                addGroups(Circuit.node(input), visited, groups);
            }
        }
    }
}
