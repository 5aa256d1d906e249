package org.ccp.compiler.ground;

import com.google.common.graph.Graph;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.StrongComponents;

/**
 * The conditions of the rules as founded causation reads them. There, a literal that is not founded yet counts as
 * false, and so does its opposite. So the conditions have a circuit of their own, in which {@code p | -p} is not
 * simplified. Immutable.
 */
public final class RuleSupport {
    private final AtomTable table;
    private final Circuit circuit = Circuit.keepingOpposites();
    private final int[] literalOfAtom;
    private final GroundRules rules;
    private final List<Set<AtomValue>> cycles = new ArrayList<>();
    private final Map<AtomValue, Set<AtomValue>> readersOnCycle = new HashMap<>();
    private final boolean readsDerived;

    /** A literal, by the number of its atom. */
    public record AtomValue(int atom, boolean value) {
        // The generated methods are slow until the JVM has compiled them, and a run is often over by then.
        @Override
        public boolean equals(Object other) {
            return other instanceof AtomValue same && atom == same.atom && value == same.value;
        }

        @Override
        public int hashCode() {
            return 2 * atom + (value ? 1 : 0);
        }
    }

    RuleSupport(
            List<Statement.Rule> statements, DefinitionOrder order, Vocabulary vocabulary, Cancellation cancellation) {
        table = vocabulary.atoms();
        literalOfAtom = new int[table.size()];
        Arrays.setAll(literalOfAtom, circuit::variable);
        Target target = new Target(circuit, atom -> literalOfAtom[atom], cancellation);
        GroundDefinitions definitions = new GroundDefinitions(vocabulary, target, literalOfAtom);
        // A derived literal counts whenever it holds, so its atom stays a variable.
        order.groups().stream()
                .filter(group -> !order.isDerived(group.members().get(0).head().symbol()))
                .forEach(definitions::define);
        rules = new GroundRules(statements, vocabulary, target);
        readsDerived = statements.stream()
                .flatMap(rule -> Expressions.atoms(rule.condition()))
                .anyMatch(atom -> order.isDerived(atom.symbol()));
        findCycles(cancellation);
    }

    private void findCycles(Cancellation cancellation) {
        MutableGraph<Integer> graph = StrongComponents.newGraph();
        for (int atom : table.fluents()) {
            cancellation.check();
            for (boolean value : new boolean[] {true, false}) {
                link(rules.causeLiteral(atom, value), Circuit.signed(literalOfAtom[atom], value), graph);
            }
        }
        for (Set<Integer> literals : StrongComponents.of(graph)) {
            if (StrongComponents.isCyclic(literals, graph)) {
                Set<AtomValue> cycle = new LinkedHashSet<>();
                for (int literal : literals) {
                    if (circuit.isVariable(Circuit.node(literal))) {
                        cancellation.check();
                        cycle.add(atomValue(literal));
                        Set<AtomValue> readers = new LinkedHashSet<>();
                        addReaders(literal, literals, graph, new HashSet<>(), readers);
                        readersOnCycle.put(atomValue(literal), readers);
                    }
                }
                cycles.add(cycle);
            }
        }
    }

    /** Adds an edge from the literal to its reader, and from each of the literal's parts to it. */
    private void link(int literal, int readerLiteral, MutableGraph<Integer> graph) {
        if (Circuit.isConstant(literal)) {
            return;
        }
        boolean known = graph.nodes().contains(literal);
        graph.putEdge(literal, readerLiteral);
        if (!known && !circuit.isVariable(Circuit.node(literal))) {
            for (int inputLiteral : circuit.inputs(Circuit.node(literal))) {
                link(Circuit.signed(inputLiteral, !Circuit.isNegated(literal)), literal, graph);
            }
        }
    }

    private void addReaders(
            int literal, Set<Integer> within, Graph<Integer> graph, Set<Integer> visited, Set<AtomValue> readers) {
        for (int readerLiteral : graph.successors(literal)) {
            if (within.contains(readerLiteral) && visited.add(readerLiteral)) {
                if (circuit.isVariable(Circuit.node(readerLiteral))) {
                    readers.add(atomValue(readerLiteral));
                } else {
                    addReaders(readerLiteral, within, graph, visited, readers);
                }
            }
        }
    }

    private AtomValue atomValue(int variableLiteral) {
        return new AtomValue(circuit.label(Circuit.node(variableLiteral)), !Circuit.isNegated(variableLiteral));
    }

    /** The largest groups of primitive literals that can support each other. Only these can hold without a foundation. */
    public List<Set<AtomValue>> cycles() {
        return Collections.unmodifiableList(cycles);
    }

    /** The members of the literal's cycle whose rules mention it. */
    public Set<AtomValue> readers(AtomValue member) {
        return readersOnCycle.get(member);
    }

    /** Whether a rule reads a derived fluent. Through one, a cycle can still set itself off. */
    public boolean readsDerived() {
        return readsDerived;
    }

    /**
     * Gives a function from a literal to the circuit literal for "one of its rules applies".
     *
     * @param countsLiteral gives the target's literal for "this literal counts as true"
     */
    public ToIntFunction<AtomValue> reading(Circuit target, ToIntFunction<AtomValue> countsLiteral) {
        Map<Integer, Integer> copies = new HashMap<>();
        return head -> copy(rules.causeLiteral(head.atom(), head.value()), target, countsLiteral, copies);
    }

    private int copy(
            int literal, Circuit target, ToIntFunction<AtomValue> countsLiteral, Map<Integer, Integer> copies) {
        int node = Circuit.node(literal);
        if (circuit.isVariable(node)) {
            return countsLiteral.applyAsInt(atomValue(literal));
        }
        if (!copies.containsKey(literal)) {
            // A negated gate is a disjunction of its negated inputs.
            boolean conjunction = !Circuit.isNegated(literal);
            int allLiteral = target.andOf(
                    circuit.inputs(node),
                    input -> Circuit.signed(
                            copy(Circuit.signed(input, conjunction), target, countsLiteral, copies), conjunction));
            copies.put(literal, Circuit.signed(allLiteral, conjunction));
        }
        return copies.get(literal);
    }

    /** The changes between two states that are not founded, if the given ones need no rule. */
    public Set<AtomValue> unfounded(State before, State after, Predicate<AtomValue> given) {
        BitSet changedAtoms = after.trueAtomNumbers();
        changedAtoms.xor(before.trueAtomNumbers());
        Set<AtomValue> open = changedAtoms.stream()
                .mapToObj(atom -> new AtomValue(atom, after.value(atom)))
                .filter(given.negate())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<AtomValue> founded;
        do {
            ToIntFunction<AtomValue> applies = reading(
                    new Circuit(),
                    each -> Circuit.constant(after.value(each.atom()) == each.value() && !open.contains(each)));
            founded = open.stream()
                    .filter(change -> applies.applyAsInt(change) == Circuit.TRUE)
                    .toList();
            founded.forEach(open::remove);
        } while (!founded.isEmpty());
        return open;
    }
}
