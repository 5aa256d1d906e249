package org.ccp.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;

/**
 * The reference for what a domain means: it lists all states and tries every pair of them. A state has one bit for each
 * primitive atom and each open static atom.
 */
public final class BruteForce {
    private final LiteralGrounder grounder;
    private final List<Atom> variables = new ArrayList<>();
    private final Map<Atom, Integer> bits = new HashMap<>();
    private final Map<Atom, Boolean> facts = new HashMap<>();
    private final int fluentBits;
    private final boolean founded;
    private final List<LiteralGrounder.LiteralLaw> rules;
    private final Set<Integer> legal = new LinkedHashSet<>();
    private final Map<Integer, CausedBits> causedByRules = new LinkedHashMap<>();

    /** The bits that are caused to be true, and to be false. */
    private record CausedBits(int up, int down) {}

    public BruteForce(Description description) {
        grounder = new LiteralGrounder(description);
        variables.addAll(grounder.atoms(Symbol.Category.PRIMITIVE));
        fluentBits = (1 << variables.size()) - 1;
        for (Atom atom : grounder.atoms(Symbol.Category.STATIC)) {
            grounder.fixedValue(atom).ifPresentOrElse(value -> facts.put(atom, value), () -> variables.add(atom));
        }
        founded = description.isFounded();
        rules = laws(null);
        variables.forEach(atom -> bits.put(atom, 1 << bits.size()));

        for (int state = 0; state < 1 << variables.size(); state++) {
            CausedBits caused = caused(rules, state);
            if ((caused.up & ~state) == 0
                    && (caused.down & state) == 0
                    && holds(new Expression.And(grounder.axioms()), state)) {
                causedByRules.put(state, caused);
                if (!holds(new Expression.Or(grounder.forbidden()), state)) {
                    legal.add(state);
                }
            }
        }
    }

    public LiteralGrounder grounder() {
        return grounder;
    }

    public List<Integer> legalStates() {
        return List.copyOf(legal);
    }

    /** The state in which just these primitive and open static atoms are true. */
    public int state(Set<Atom> trueAtoms) {
        return trueAtoms.stream().mapToInt(atom -> bits.getOrDefault(atom, 0)).sum();
    }

    /** The primitive and open static atoms that are true in the state. */
    public Set<Atom> trueAtoms(int state) {
        return variables.stream().filter(atom -> holds(atom, state)).collect(Collectors.toSet());
    }

    /** The successors of each legal state that satisfies the instance's precondition; a state may have none. An
     * instance whose cost has no value starts from no state. */
    public Map<Integer, List<Integer>> transitions(Atom instance) {
        Map<Integer, List<Integer>> transitions = unconstrained(instance);
        transitions.values().forEach(successors -> successors.retainAll(legal));
        return transitions;
    }

    /** As {@link #transitions}, with the successors that break a constraint too. */
    public Map<Integer, List<Integer>> unconstrained(Atom instance) {
        List<LiteralGrounder.LiteralLaw> effects = laws(instance);
        Map<Integer, List<Integer>> transitions = new LinkedHashMap<>();
        boolean hasCost = grounder.cost(instance).isPresent();
        for (int before : legal) {
            if (hasCost && holds(grounder.precondition(instance), before)) {
                transitions.put(before, successors(before, caused(effects, before)));
            }
        }
        return transitions;
    }

    /** All states, legal or not, that differ from one only in atoms whose new value something causes. */
    public List<Integer> supportedChanges(Atom instance, int before) {
        CausedBits direct = caused(laws(instance), before);

        List<Integer> states = new ArrayList<>();
        for (int fluents = 0; fluents <= fluentBits; fluents++) {
            int after = before & ~fluentBits | fluents;
            CausedBits derived = caused(rules, after);
            if ((after & ~before & ~(direct.up | derived.up)) == 0
                    && (before & ~after & ~(direct.down | derived.down)) == 0
                    && isAllowed(before, direct, after)) {
                states.add(after);
            }
        }
        return states;
    }

    /** Whether {@code Facts} decide the atom. */
    public boolean isFixed(Atom atom) {
        return facts.containsKey(atom);
    }

    private List<Integer> successors(int before, CausedBits direct) {
        List<Integer> successors = new ArrayList<>();
        causedByRules.forEach((after, derived) -> {
            int up = direct.up | derived.up;
            int down = direct.down | derived.down;
            if (after == (up | before & ~down)
                    && (after & down) == 0
                    && ((after ^ before) & ~fluentBits) == 0
                    && isAllowed(before, direct, after)) {
                successors.add(after);
            }
        });
        return successors;
    }

    /** Whether the kind of causation allows the changes. A bit of the set stands for the literal of the second state. */
    private boolean isAllowed(int before, CausedBits direct, int after) {
        int foundedBits = ~(before ^ after) | direct.up & after | direct.down & ~after;
        for (int round = 0; round < variables.size() && founded && foundedBits != -1; round++) {
            for (LiteralGrounder.LiteralLaw rule : rules) {
                if (holds(rule.head().expression(), after) && follows(rule.condition(), true, foundedBits, after)) {
                    foundedBits |= bits.get(rule.head().atom());
                }
            }
        }
        return !founded || foundedBits == -1;
    }

    /** Whether founded literals give the formula the value. */
    private boolean follows(Expression formula, boolean value, int foundedBits, int state) {
        if (formula instanceof Atom atom) {
            return grounder.body(atom) != null && !grounder.isDerived(atom)
                    ? follows(grounder.body(atom), value, foundedBits, state)
                    : holds(atom, state) == value && (bits.getOrDefault(atom, 0) & ~foundedBits) == 0;
        }
        if (formula instanceof Expression.Truth truth) {
            return truth.value() == value;
        }
        if (formula instanceof Expression.Not not) {
            return follows(not.operand(), !value, foundedBits, state);
        }
        if (formula instanceof Expression.Implies implies) {
            return follows(
                    new Expression.Or(List.of(new Expression.Not(implies.premise()), implies.conclusion())),
                    value,
                    foundedBits,
                    state);
        }
        if (formula instanceof Expression.Iff iff) {
            return Stream.of(true, false)
                    .anyMatch(left -> follows(iff.left(), left, foundedBits, state)
                            && follows(iff.right(), left == value, foundedBits, state));
        }
        Stream<Expression> operands = formula.operands().stream();
        Predicate<Expression> settled = operand -> follows(operand, value, foundedBits, state);
        return formula instanceof Expression.And == value ? operands.allMatch(settled) : operands.anyMatch(settled);
    }

    private List<LiteralGrounder.LiteralLaw> laws(Atom action) {
        return grounder.laws().stream()
                .filter(law -> Objects.equals(law.action(), action))
                .toList();
    }

    private CausedBits caused(List<LiteralGrounder.LiteralLaw> laws, int state) {
        int up = 0;
        int down = 0;
        for (LiteralGrounder.LiteralLaw law : laws) {
            if (holds(law.condition(), state)) {
                int bit = bits.get(law.head().atom());
                up |= law.head().positive() ? bit : 0;
                down |= law.head().positive() ? 0 : bit;
            }
        }
        return new CausedBits(up, down);
    }

    /** The value of a ground formula without quantifiers. */
    public boolean holds(Expression formula, int state) {
        if (formula instanceof Atom atom) {
            Integer bit = bits.get(atom);
            if (bit != null) {
                return (state & bit) != 0;
            }
            return facts.containsKey(atom) ? facts.get(atom) : holds(grounder.body(atom), state);
        }
        if (formula instanceof Expression.Not not) {
            return !holds(not.operand(), state);
        }
        if (formula instanceof Expression.Implies implies) {
            return !holds(implies.premise(), state) || holds(implies.conclusion(), state);
        }
        if (formula instanceof Expression.Iff iff) {
            return holds(iff.left(), state) == holds(iff.right(), state);
        }
        if (formula instanceof Expression.Truth truth) {
            return truth.value();
        }
        boolean conjunction = formula instanceof Expression.And;
        for (Expression operand : formula.operands()) {
            if (holds(operand, state) != conjunction) {
                return !conjunction;
            }
        }
        return conjunction;
    }
}
