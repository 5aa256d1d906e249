package org.ccp.compiler.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitCopier;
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
    private final List<SelfDependentAtom> selfDependentAtoms;
    private final int[] conditionLiterals;
    private final BitSet dependentNodes = new BitSet();
    /**
     * Union-find over the nodes of the conditions that depend on a self-dependent atom. A group is named by its root.
     */
    private final NodeMap parentOfNode = new NodeMap();

    private final Map<BitSet, Projection> projections = new HashMap<>();
    private int nextNodeToExamine;
    private CircuitCopier otherOutcome;

    Outcomes(InitialStates states, List<SelfDependentAtom> selfDependentAtoms, int[] conditionLiterals) {
        this.states = states;
        this.circuit = states.circuit();
        this.selfDependentAtoms = selfDependentAtoms;
        this.conditionLiterals = conditionLiterals;
        selfDependentAtoms.forEach(atom -> dependentNodes.set(Circuit.node(atom.variableLiteral())));
        for (int conditionLiteral : conditionLiterals) {
            if (isDependent(Circuit.node(conditionLiteral))) {
                link(Circuit.node(conditionLiteral));
            }
        }
    }

    /** Holds in the initial states that have a transition. */
    int hasOutcomeLiteral() {
        IntList partLiterals = new IntList();
        BitSet groupNodes = new BitSet();
        for (int conditionLiteral : conditionLiterals) {
            int node = Circuit.node(conditionLiteral);
            if (isDependent(node)) {
                groupNodes.set(groupNode(node));
            } else {
                partLiterals.add(conditionLiteral);
            }
        }
        groupNodes.stream().forEach(groupNode -> {
            states.changeSubject();
            BitSet oneGroupNode = new BitSet();
            oneGroupNode.set(groupNode);
            partLiterals.add(projection(oneGroupNode).canMeetLiteral(Circuit.TRUE));
        });
        return circuit.and(partLiterals.toArray());
    }

    /**
     * The literal that holds in the initial states from which some transition satisfies the formula. It means nothing
     * in a state that has no transition.
     */
    int canSatisfyLiteral(int formulaLiteral) {
        return followsCycle(formulaLiteral)
                ? projectionFor(formulaLiteral).canMeetLiteral(formulaLiteral)
                : formulaLiteral;
    }

    /** The most atoms that have to be forgotten together. */
    List<SelfDependentAtom> largestGroup() {
        return selfDependentAtoms.stream()
                .collect(Collectors.groupingBy(atom -> groupNode(Circuit.node(atom.variableLiteral()))))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** Whether the formula's value can differ between two transitions from one state, going by its variables. */
    boolean followsCycle(int formulaLiteral) {
        return isDependent(Circuit.node(formulaLiteral));
    }

    /** The conditions on the self-dependent atoms that the formula's value is linked to. */
    int linkedConditionsLiteral(int formulaLiteral) {
        return followsCycle(formulaLiteral) ? projectionFor(formulaLiteral).conditionLiteral() : Circuit.TRUE;
    }

    /** The formula about a second transition from the same state, which has variables of its own. */
    int inOtherOutcomeLiteral(int formulaLiteral) {
        if (otherOutcome == null) {
            otherOutcome = new CircuitCopier(circuit, circuit, node -> {
                if (!isDependent(node)) {
                    return Circuit.literal(node);
                }
                return circuit.isVariable(node) ? states.newVariableLiteral() : CircuitCopier.COPY;
            });
        }
        return otherOutcome.of(formulaLiteral);
    }

    /**
     * Holds in the initial state of the transition, and only where {@link #canSatisfyLiteral} does. It is far cheaper
     * than that. The formula must follow a cycle, and hold in the transition.
     */
    int satisfiesLikeLiteral(Assignment transition, int formulaLiteral) {
        return projectionFor(formulaLiteral).meetsLikeLiteral(transition, formulaLiteral);
    }

    private Projection projectionFor(int formulaLiteral) {
        BitSet groupNodes = new BitSet();
        addGroups(Circuit.node(formulaLiteral), new BitSet(), groupNodes);
        return projection(groupNodes);
    }

    private Projection projection(BitSet groupNodes) {
        return projections.computeIfAbsent(groupNodes, key -> {
            List<SelfDependentAtom> members = new ArrayList<>(selfDependentAtoms);
            members.removeIf(atom -> !groupNodes.get(groupNode(Circuit.node(atom.variableLiteral()))));
            IntList linkedLiterals = new IntList();
            for (int conditionLiteral : conditionLiterals) {
                int node = Circuit.node(conditionLiteral);
                if (isDependent(node) && groupNodes.get(groupNode(node))) {
                    linkedLiterals.add(conditionLiteral);
                }
            }
            return new Projection(states, members, circuit.and(linkedLiterals.toArray()), this::isDependent);
        });
    }

    /** Whether the node's formula mentions the variable of a self-dependent atom. */
    private boolean isDependent(int node) {
        for (; nextNodeToExamine <= node && !selfDependentAtoms.isEmpty(); nextNodeToExamine++) {
            if (!circuit.isVariable(nextNodeToExamine)) {
                for (int inputLiteral : circuit.inputs(nextNodeToExamine)) {
                    if (dependentNodes.get(Circuit.node(inputLiteral))) {
                        dependentNodes.set(nextNodeToExamine);
                    }
                }
            }
        }
        return dependentNodes.get(node);
    }

    private void link(int node) {
        if (parentOfNode.has(node)) {
            return;
        }
        parentOfNode.put(node, node);
        for (int inputLiteral : circuit.isVariable(node) ? new int[0] : circuit.inputs(node)) {
            int inputNode = Circuit.node(inputLiteral);
            if (isDependent(inputNode)) {
                link(inputNode);
                parentOfNode.put(groupNode(node), groupNode(inputNode));
            }
        }
    }

    private int groupNode(int node) {
        int parentNode = parentOfNode.get(node);
        if (parentNode == node || parentNode == NodeMap.ABSENT) {
            return node;
        }
        int rootNode = groupNode(parentNode);
        parentOfNode.put(node, rootNode);
        return rootNode;
    }

    private void addGroups(int node, BitSet visitedNodes, BitSet groupNodes) {
        if (visitedNodes.get(node) || !isDependent(node)) {
            return;
        }
        visitedNodes.set(node);
        if (parentOfNode.has(node) || circuit.isVariable(node)) {
            groupNodes.set(groupNode(node));
        } else {
            for (int inputLiteral : circuit.inputs(node)) {
                addGroups(Circuit.node(inputLiteral), visitedNodes, groupNodes);
            }
        }
    }
}
