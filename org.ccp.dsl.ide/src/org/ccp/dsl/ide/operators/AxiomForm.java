package org.ccp.dsl.ide.operators;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.compiler.result.SuccessorAxiom;
import org.ccp.dsl.formats.common.PaperText;
import org.ccp.dsl.ide.tree.Filter;
import org.ccp.dsl.ide.tree.Heading;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;
import org.ccp.dsl.narration.Counts;

/**
 * Shows an instance as its successor state axioms, written as in the {@code ssa} format. A filter is matched
 * against the atom of each axiom.
 */
final class AxiomForm implements Form {
    private final Origins origins;
    private final PaperText text;
    private final List<Atom> fluentAtoms;
    private final Map<Filter, Boolean> someAtomMatches = new ConcurrentHashMap<>();

    AxiomForm(Origins origins, Description description, Compilation compilation) {
        this.origins = origins;
        text = new PaperText(description);
        Set<Atom> derived = new HashSet<>(compilation.derivedAtoms());
        fluentAtoms = compilation.fluentAtoms().stream()
                .filter(atom -> !derived.contains(atom))
                .toList();
    }

    /** An axiom about an atom that the action changes. It takes its look and its source from the row of that effect. */
    private record AxiomRow(Row effect, String label, String detail, ConditionText condition) implements Row {
        @Override
        public RowKind kind() {
            return effect.kind();
        }

        @Override
        public String note() {
            return condition.note(effect.note());
        }

        @Override
        public Optional<String> fluentName() {
            return effect.fluentName();
        }

        @Override
        public Origin origin() {
            return effect.origin();
        }

        @Override
        public Optional<Span> findSource(Cancellation cancellation) {
            return effect.findSource(cancellation);
        }

        @Override
        public boolean hasChildren() {
            return true;
        }

        @Override
        public List<Row> children(Cancellation cancellation) {
            return effect.children(cancellation);
        }

        @Override
        public List<Row> contents(Cancellation cancellation) {
            return List.of();
        }
    }

    @Override
    public boolean hasMatch(CompiledAction action, Operator operator, Filter filter) {
        return someAtomMatches.computeIfAbsent(
                filter, key -> fluentAtoms.stream().anyMatch(atom -> filter.matches(atom.toString())));
    }

    @Override
    public List<Row> rows(CompiledAction action, Operator operator, Filter filter, Cancellation cancellation) {
        OperatorRows parts = new OperatorRows(origins, action, operator);
        Map<Atom, RowKind> kinds = kindsOfEffects(operator);
        List<Row> changed = new ArrayList<>();
        List<Row> unchanged = new ArrayList<>();
        for (SuccessorAxiom axiom : action.successorAxioms(operator.instance(), cancellation)) {
            Atom atom = axiom.atom();
            if (!filter.isEmpty() && !filter.matches(atom.toString())) {
                continue;
            }
            if (kinds.containsKey(atom)) {
                changed.addAll(lines(axiom, parts.effect(kinds.get(atom), atom, ""), cancellation));
            } else {
                unchanged.add(new TextRow(RowKind.AXIOM, text.succ(atom), "<-> " + text.init(axiom.necessary()), ""));
            }
        }
        List<Row> lists = parts.preconditions(filter);
        if (!changed.isEmpty()) {
            lists.add(new Heading("Affected atoms", "init is before the action, succ after it", true, changed));
        }
        if (!unchanged.isEmpty()) {
            lists.add(
                    new Heading("Unchanged atoms", Counts.of(unchanged.size(), "axiom"), changed.isEmpty(), unchanged));
        }
        return lists;
    }

    private List<Row> lines(SuccessorAxiom axiom, Row effect, Cancellation cancellation) {
        String succ = text.succ(axiom.atom());
        ConditionText necessary = ConditionText.of(axiom.necessaryCondition(), text::init, cancellation);
        if (axiom.isDeterminate()) {
            return List.of(new AxiomRow(effect, succ, "<-> " + necessary.text(), necessary));
        }
        ConditionText sufficient = ConditionText.of(axiom.sufficientCondition(), text::init, cancellation);
        return List.of(
                new AxiomRow(effect, succ, "-> " + necessary.text(), necessary),
                new AxiomRow(effect, sufficient.text() + " -> " + succ, "", sufficient));
    }

    private static Map<Atom, RowKind> kindsOfEffects(Operator operator) {
        Map<Atom, RowKind> kinds = new HashMap<>();
        operator.add().forEach(atom -> kinds.put(atom, RowKind.ADD));
        operator.delete().forEach(atom -> kinds.put(atom, RowKind.DELETE));
        operator.conditional().forEach(effect -> kinds.put(effect.atom(), RowKind.CONDITIONAL));
        operator.indeterminate().forEach(effect -> kinds.put(effect.atom(), RowKind.INDETERMINATE));
        return kinds;
    }
}
