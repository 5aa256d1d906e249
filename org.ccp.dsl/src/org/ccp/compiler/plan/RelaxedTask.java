package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.Edges;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.logic.NodeMap;

/**
 * A task in which nothing that holds is ever lost, for estimating the way to the goal. A <em>fact</em> is a formula that
 * some condition needs. A <em>link</em> gives some facts once all its needs are met. It stands either for those effects
 * of an operator that share a condition, or for a gate of the circuit, which is free. So disjunctions, negations and
 * derived fluents need no special treatment.
 */
final class RelaxedTask {
    /** The fact that holds in every state. */
    static final int ALWAYS = 0;

    final int goal;
    final int factCount;

    /** The owner of the links that stand for gates. Any other owner is an operator's number. */
    final int free;

    // By link.
    final int[][] needs;
    final int[][] gives;
    final int[] owner;

    // By fact.
    final int[][] linksNeeding;
    final int[][] linksGiving;

    private final GroundTask task;
    private final NodeMap factOfLiteral = new NodeMap();
    private final List<RelaxedLink> links = new ArrayList<>();
    private int nextFact = ALWAYS + 1;

    /** The facts that are given are still literals here, since it is not yet known which of them are needed. */
    private record RelaxedLink(int[] needs, int[] givenLiterals, int owner) {}

    RelaxedTask(GroundTask task, Cancellation cancellation) {
        this.task = task;
        free = task.operators().size();
        factOfLiteral.put(Circuit.TRUE, ALWAYS);
        goal = fact(task.goalLiteral());
        for (int operator = 0; operator < free; operator++) {
            cancellation.check();
            addOperator(operator);
        }
        factCount = nextFact;
        links.removeIf(link -> Arrays.stream(link.givenLiterals()).noneMatch(factOfLiteral::has));
        needs = links.stream().map(RelaxedLink::needs).toArray(int[][]::new);
        gives = links.stream()
                .map(link -> Arrays.stream(link.givenLiterals())
                        .filter(factOfLiteral::has)
                        .map(factOfLiteral::get)
                        .toArray())
                .toArray(int[][]::new);
        owner = links.stream().mapToInt(RelaxedLink::owner).toArray();
        links.clear();
        linksNeeding = inverse(needs);
        linksGiving = inverse(gives);
    }

    /** Passes on the facts of the variables that hold in the state, and {@link #ALWAYS}. */
    void forEachFact(long[] state, IntConsumer visitor) {
        visitor.accept(ALWAYS);
        int[] literals = task.variableLiterals();
        for (int variable = 0; variable < literals.length; variable++) {
            int fact = factOfLiteral.get(Circuit.signed(literals[variable], GroundTask.isSet(state, variable)));
            if (fact != NodeMap.ABSENT) {
                visitor.accept(fact);
            }
        }
    }

    private void addOperator(int number) {
        TaskOperator operator = task.operators().get(number);
        Map<Integer, IntList> effectsByCondition = new LinkedHashMap<>();
        for (int index = 0; index < operator.effectLiterals().length; index++) {
            effectsByCondition
                    .computeIfAbsent(operator.conditionLiterals()[index], key -> new IntList())
                    .add(operator.effectLiterals()[index]);
        }
        effectsByCondition.forEach((conditionLiteral, effectLiterals) -> {
            int[] neededLiterals = conditionLiteral == Circuit.TRUE
                    ? task.circuit().conjuncts(operator.preconditionLiteral())
                    : new int[] {operator.preconditionLiteral(), conditionLiteral};
            addLink(neededLiterals, effectLiterals.toArray(), number);
        });
    }

    private void addLink(int[] neededLiterals, int[] givenLiterals, int linkOwner) {
        int[] facts = new int[Math.max(1, neededLiterals.length)];
        Arrays.setAll(facts, index -> neededLiterals.length == 0 ? ALWAYS : fact(neededLiterals[index]));
        links.add(new RelaxedLink(facts, givenLiterals, linkOwner));
    }

    private int fact(int literal) {
        if (!factOfLiteral.has(literal)) {
            factOfLiteral.put(literal, nextFact++);
            int node = Circuit.node(literal);
            if (!task.circuit().isVariable(node)) {
                addGate(literal, task.circuit().inputs(node));
            }
        }
        return factOfLiteral.get(literal);
    }

    private void addGate(int literal, int[] inputLiterals) {
        int[] givenLiterals = {literal};
        if (Circuit.isNegated(literal)) {
            for (int inputLiteral : inputLiterals) {
                addLink(task.circuit().conjuncts(Circuit.not(inputLiteral)), givenLiterals, free);
            }
        } else {
            addLink(inputLiterals, givenLiterals, free);
        }
    }

    private int[][] inverse(int[][] factsByLink) {
        Edges edges = new Edges();
        for (int link = 0; link < factsByLink.length; link++) {
            for (int fact : factsByLink[link]) {
                edges.add(fact, link);
            }
        }
        return edges.bySource(factCount);
    }
}
