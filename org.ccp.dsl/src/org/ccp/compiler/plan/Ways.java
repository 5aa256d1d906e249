package org.ccp.compiler.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ccp.compiler.coherence.Ranges;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.Universe;
import org.ccp.compiler.result.Impasse.Need;
import org.ccp.compiler.solve.Semantics;

/** Goes through the instances of effects and rules that conclude one literal, none of which can ever apply. */
final class Ways {
    /** After this many values for variables, the best way so far has to do. */
    private static final int MOST_TRIALS = 20_000;

    private final Semantics semantics;
    private final Universe universe;
    private final TaskGrounder reach;
    private final UnaryOperator<Expression> lacking;
    private final Set<Expression> visited;
    private final Cancellation cancellation;
    private final List<Candidate> candidates = new ArrayList<>();
    private Optional<Need> deniedByFacts = Optional.empty();
    private Optional<Statement> unhindered = Optional.empty();
    private int trials;

    /**
     * A conjunct of a law's condition, or of its action's precondition.
     *
     * @param terms for each of its free variables, what that is in the law
     */
    private record Prerequisite(Expression formula, Map<String, Term> terms, Statement source) {
        /** The conjunct with the objects that are chosen so far. Other variables keep their names in the source. */
        Expression with(Map<String, Term> values) {
            Map<String, Term> objects = new HashMap<>();
            terms.forEach((name, term) -> objects.put(name, term.substitute(values)));
            objects.values().removeIf(term -> !term.variables().isEmpty());
            return Expressions.substitute(formula, objects);
        }

        boolean isSettled(Map<String, Term> values) {
            return Expressions.freeVariables(with(values)).isEmpty();
        }
    }

    /** An instance of a law that the facts allow, and its requirements that are never met. */
    private record Candidate(Statement.Law law, Map<String, Term> values, List<Prerequisite> unmet) {}

    /** @param lacking finds a literal that a formula lacks */
    Ways(
            Semantics semantics,
            TaskGrounder reach,
            UnaryOperator<Expression> lacking,
            Set<Expression> visited,
            Cancellation cancellation) {
        this.semantics = semantics;
        this.reach = reach;
        this.lacking = lacking;
        this.visited = visited;
        this.cancellation = cancellation;
        universe = semantics.vocabulary().universe();
    }

    /** The way that lacks the least, and that does not lead back into the chain. Call this once. */
    Optional<Need> best(Literal literal) {
        for (Statement.Law law : semantics.description().statements(Statement.Law.class)) {
            if (law.head().positive() == literal.positive()
                    && law.head().atom().symbol().equals(literal.atom().symbol())) {
                search(law, literal.atom());
            }
        }
        if (unhindered.filter(Statement.Effect.class::isInstance).isPresent()) {
            return Optional.empty();
        }
        return candidates.stream()
                .min(Comparator.<Candidate, Boolean>comparing(
                                way -> way.unmet().stream().anyMatch(part -> visited.contains(part.with(way.values()))))
                        .thenComparingInt(way -> way.unmet().size()))
                .map(way -> need(
                        way.law(),
                        way.values(),
                        lacking.apply(way.unmet().get(0).with(way.values())),
                        way.unmet().get(0),
                        candidates.size() - 1))
                .or(() -> deniedByFacts.filter(any -> unhindered.isEmpty()));
    }

    /** A law that lacks nothing by itself, or that could not be searched to the end. */
    Optional<Statement> unhindered() {
        return unhindered;
    }

    private static Need need(
            Statement.Law law, Map<String, Term> values, Expression lacking, Prerequisite requirement, int others) {
        return new Need(
                law,
                law.trigger().map(action -> Expressions.substitute(action, values)),
                lacking,
                requirement.source(),
                others);
    }

    private void search(Statement.Law law, Atom atom) {
        Map<String, ObjectNumbers> ranges = Ranges.of(law, universe);
        Map<String, Term> values = new HashMap<>();
        for (int position = 0; position < atom.arguments().size(); position++) {
            Term object = atom.arguments().get(position);
            if (law.head().atom().arguments().get(position) instanceof Term.Variable variable) {
                if (!ranges.get(variable.name()).contains(universe.number(object.text()))) {
                    return;
                }
                values.putIfAbsent(variable.name(), object);
            }
        }
        List<Prerequisite> requirements = requirements(law);
        int before = candidates.size();
        List<Prerequisite> refusing = new ArrayList<>();
        new LawWalk(law, atom, ranges, requirements, refusing).extend(values);
        if (candidates.size() == before && !refusing.isEmpty() && deniedByFacts.isEmpty()) {
            List<Prerequisite> blamed = refusing.stream().distinct().toList();
            deniedByFacts = Optional.of(need(
                    law,
                    values,
                    Expressions.and(
                            blamed.stream().map(part -> part.with(values)).toList()),
                    blamed.get(0),
                    0));
        }
    }

    private List<Prerequisite> requirements(Statement.Law law) {
        List<Prerequisite> all = new ArrayList<>();
        law.trigger().ifPresent(action -> {
            Statement.Precondition precondition = semantics.description().precondition(action.symbol());
            Map<String, Term> terms = new HashMap<>();
            precondition
                    .action()
                    .parameters()
                    .forEach(name -> terms.put(name, action.arguments().get(terms.size())));
            Expressions.conjuncts(precondition.body())
                    .forEach(part -> all.add(new Prerequisite(part, terms, precondition)));
        });
        Map<String, Term> own = Expressions.freeVariables(law.condition()).stream()
                .collect(Collectors.toMap(name -> name, Term.Variable::new));
        Expressions.conjuncts(law.condition()).forEach(part -> all.add(new Prerequisite(part, own, law)));
        return all;
    }

    private boolean mayHold(Prerequisite requirement, Map<String, Term> values) {
        Map<String, Integer> binding = new HashMap<>();
        Expressions.freeVariables(requirement.formula())
                .forEach(name -> binding.put(
                        name,
                        universe.number(
                                requirement.terms().get(name).substitute(values).text())));
        return reach.mayHold(requirement.formula(), binding);
    }

    private boolean isFixed(Prerequisite requirement) {
        return Expressions.atoms(requirement.formula())
                .noneMatch(atom -> semantics.description().symbol(atom.symbol()).isFluent());
    }

    /** Chooses objects for the variables of one law, and turns back as soon as a fixed requirement fails. */
    private final class LawWalk {
        private final Statement.Law law;
        private final Atom concluded;
        private final Map<String, ObjectNumbers> ranges;
        private final List<Prerequisite> requirements;
        private final List<Prerequisite> refusing;

        LawWalk(
                Statement.Law law,
                Atom concluded,
                Map<String, ObjectNumbers> ranges,
                List<Prerequisite> requirements,
                List<Prerequisite> refusing) {
            this.law = law;
            this.concluded = concluded;
            this.ranges = ranges;
            this.requirements = requirements;
            this.refusing = refusing;
        }

        void extend(Map<String, Term> values) {
            cancellation.check();
            Atom head = Expressions.substitute(law.head().atom(), values);
            if (Expressions.freeVariables(head).isEmpty() && !head.equals(concluded)) {
                return;
            }
            if (++trials > MOST_TRIALS) {
                unhindered = candidates.isEmpty() ? Optional.of(law) : unhindered;
                return;
            }
            Optional<Prerequisite> denied = requirements.stream()
                    .filter(part -> isFixed(part) && part.isSettled(values) && !mayHold(part, values))
                    .findFirst();
            Optional<String> next = ranges.keySet().stream()
                    .filter(name -> !values.containsKey(name))
                    .findFirst();
            if (denied.isPresent()) {
                refusing.add(denied.get());
            } else if (next.isEmpty()) {
                judge(values);
            } else {
                ObjectNumbers range = ranges.get(next.get());
                for (int index = 0; index < range.size() && trials <= MOST_TRIALS; index++) {
                    Map<String, Term> more = new HashMap<>(values);
                    more.put(
                            next.get(),
                            universe.atom("", new int[] {range.get(index)})
                                    .arguments()
                                    .get(0));
                    extend(more);
                }
            }
        }

        private void judge(Map<String, Term> values) {
            Optional<Atom> instance = law.trigger().map(action -> Expressions.substitute(action, values));
            if (instance.filter(
                            action -> !universe.actionSignature(action.symbol()).allows(universe.arguments(action)))
                    .isPresent()) {
                return;
            }
            List<Prerequisite> unmet =
                    requirements.stream().filter(part -> !mayHold(part, values)).toList();
            if (!unmet.isEmpty()) {
                candidates.add(new Candidate(law, values, unmet));
            } else if (unhindered.isEmpty() || instance.isPresent()) {
                unhindered = Optional.of(law);
            }
        }
    }
}
