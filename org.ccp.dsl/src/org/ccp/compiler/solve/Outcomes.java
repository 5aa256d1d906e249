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
    private final List<SelfDependentAtom> selfDependentAtoms;
    private final int[] conditionLiterals;
    private final BitSet dependentNodes = new BitSet();
    /**
     * Union-find over the nodes of the conditions that depend on a self-dependent atom. A group is named by its root.
     */
    private final NodeMap parentOfNode = new NodeMap();

    private final Map<BitSet, Projection> projections = new HashMap<>();
    private int nextNodeToExamine;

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
        BitSet groupNodes = new BitSet();
        addGroups(Circuit.node(formulaLiteral), new BitSet(), groupNodes);
        return groupNodes.isEmpty() ? formulaLiteral : projection(groupNodes).canMeetLiteral(formulaLiteral);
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
