package org.ccp.dsl.formats.pddl;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expression.Quantified;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Symbol.Parameter;
import org.ccp.compiler.model.Term;
import org.ccp.dsl.formats.common.NumberTables;

/** Collects the requirements, constants, predicates and functions that a domain must declare for the actions added so far. */
public final class PddlDeclarations {
    private static final NeededRequirement NEEDED_REQUIREMENT = new NeededRequirement();

    private final Description description;
    private final PddlTypes types;
    private final Set<Requirement> requirements = EnumSet.of(Requirement.STRIPS);
    private final Set<String> named = new HashSet<>();
    private final Set<String> tested = new HashSet<>();
    private final Map<String, List<Parameter>> predicates;
    private final Map<String, List<Parameter>> functions = new LinkedHashMap<>();

    private enum Requirement {
        STRIPS,
        TYPING,
        NEGATIVE_PRECONDITIONS,
        DISJUNCTIVE_PRECONDITIONS,
        EQUALITY,
        EXISTENTIAL_PRECONDITIONS,
        UNIVERSAL_PRECONDITIONS,
        CONDITIONAL_EFFECTS,
        DERIVED_PREDICATES,
        ACTION_COSTS
    }

    private PddlDeclarations(Description description, PddlTypes types, Map<String, List<Parameter>> predicates) {
        this.description = description;
        this.types = types;
        this.predicates = predicates;
    }

    public PddlDeclarations(Description description, PddlTypes types, PddlNames names) {
        this(description, types, new LinkedHashMap<>());
        if (!types.declared().isEmpty()) {
            requirements.add(Requirement.TYPING);
        }
        if (description.hasCosts()) {
            requirements.add(Requirement.ACTION_COSTS);
        }
        for (Symbol symbol : description.symbols()) {
            if (symbol.kind() != Symbol.Category.ACTION) {
                List<Parameter> positions = new NormalForm(types, names).bind(symbol.parameters());
                positions.replaceAll(position -> new Parameter(position.name(), types.enclosing(position.type())));
                (symbol.kind() == Symbol.Category.QUANTITY ? functions : predicates).put(symbol.name(), positions);
            }
        }
    }

    /** The requirement flags, such as {@code :strips}. */
    public List<String> requirements() {
        return requirements.stream()
                .map(flag -> ":" + flag.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }

    /**
     * The objects that some action names, in the order of the description. The domain declares them as constants, so a
     * problem must not list them again.
     */
    public List<String> constants() {
        return description.types().stream()
                .flatMap(type -> Stream.concat(type.samples().stream(), type.objects().stream()))
                .filter(named::contains)
                .distinct()
                .toList();
    }

    /** The types that are predicates and that some action tests. */
    public List<String> testedTypes() {
        return types.predicates().stream().filter(tested::contains).toList();
    }

    /** The parameters of each fluent and static relation. Their types are wide enough for every use, as VAL demands. */
    public Map<String, List<Parameter>> predicates() {
        return Collections.unmodifiableMap(predicates);
    }

    boolean hasCosts() {
        return requirements.contains(Requirement.ACTION_COSTS);
    }

    /** The parameters of each quantity, as wide as those of the predicates. */
    Map<String, List<Parameter>> functions() {
        return Collections.unmodifiableMap(functions);
    }

    void addCost(Statement.Cost cost, PddlAction action) {
        cost.quantities().forEach(quantity -> scan(quantity, within(Map.of(), action.parameters())));
    }

    /** Adds a derived predicate, whose body is the precondition of the given form. */
    void addDerived(PddlAction definition) {
        requirements.add(Requirement.DERIVED_PREDICATES);
        add(definition);
    }

    public void add(PddlAction action) {
        Map<String, String> parameters = within(Map.of(), action.parameters());
        scan(action.precondition(), parameters);
        for (PddlAction.EffectGroup effect : action.effects()) {
            Map<String, String> scope = within(parameters, effect.variables());
            scan(effect.condition(), scope);
            effect.literals().forEach(literal -> scan(literal.atom(), scope));
            if (!effect.isPlain()) {
                requirements.add(Requirement.CONDITIONAL_EFFECTS);
            }
        }
    }

    /**
     * Widens the parameter types of the predicates to fit a goal. Returns the requirement flags that the goal needs and
     * the actions do not.
     */
    public List<String> admit(Expression goal) {
        PddlDeclarations own = new PddlDeclarations(description, types, predicates);
        own.scan(goal, Map.of());
        own.requirements.removeAll(requirements);
        return own.requirements();
    }

    private static Map<String, String> within(Map<String, String> outer, List<Parameter> variables) {
        Map<String, String> scope = new HashMap<>(outer);
        variables.forEach(variable -> scope.put(variable.name(), variable.type()));
        return scope;
    }

    private void scan(Expression formula, Map<String, String> outer) {
        formula.accept(NEEDED_REQUIREMENT).ifPresent(requirements::add);
        Expressions.terms(formula).forEach(term -> named.addAll(term.objects()));
        if (formula instanceof Atom atom) {
            widen(atom, outer);
        }
        if (formula instanceof Expression.TypeTest test) {
            tested.add(test.type());
        }
        Map<String, String> scope = formula instanceof Quantified quantified
                ? within(outer, List.of(new Parameter(quantified.variable(), quantified.type())))
                : outer;
        for (Expression operand : formula.operands()) {
            scan(operand, scope);
        }
    }

    private void widen(Atom atom, Map<String, String> scope) {
        List<Parameter> positions = predicates.getOrDefault(atom.symbol(), functions.get(atom.symbol()));
        for (int index = 0; index < positions.size(); index++) {
            Term term = atom.arguments().get(index);
            String type = term.match(
                    variable -> scope.get(variable.name()),
                    object -> types.typeOf(object.name()),
                    NumberTables::leftOver);
            Parameter position = positions.get(index);
            positions.set(index, new Parameter(position.name(), types.join(position.type(), type)));
        }
    }

    /** The flag that the outermost part of a condition needs. */
    private static final class NeededRequirement implements Expression.ExpressionVisitor<Optional<Requirement>> {
        @Override
        public Optional<Requirement> truth(Expression.Truth truth) {
            return truth.value() ? Optional.empty() : Optional.of(Requirement.DISJUNCTIVE_PRECONDITIONS);
        }

        @Override
        public Optional<Requirement> atom(Expression.Atom atom) {
            return Optional.empty();
        }

        @Override
        public Optional<Requirement> typeTest(Expression.TypeTest test) {
            return Optional.empty();
        }

        @Override
        public Optional<Requirement> equal(Expression.Equal equal) {
            return Optional.of(Requirement.EQUALITY);
        }

        @Override
        public Optional<Requirement> comparison(Expression.NumberComparison comparison) {
            throw NormalForm.notNormal(comparison);
        }

        @Override
        public Optional<Requirement> not(Expression.Not not) {
            return Optional.of(Requirement.NEGATIVE_PRECONDITIONS);
        }

        @Override
        public Optional<Requirement> and(Expression.And and) {
            return Optional.empty();
        }

        @Override
        public Optional<Requirement> or(Expression.Or or) {
            return Optional.of(Requirement.DISJUNCTIVE_PRECONDITIONS);
        }

        @Override
        public Optional<Requirement> implies(Expression.Implies implies) {
            throw NormalForm.notNormal(implies);
        }

        @Override
        public Optional<Requirement> iff(Expression.Iff iff) {
            throw NormalForm.notNormal(iff);
        }

        @Override
        public Optional<Requirement> quantified(Expression.Quantified quantified) {
            return Optional.of(
                    quantified.universal()
                            ? Requirement.UNIVERSAL_PRECONDITIONS
                            : Requirement.EXISTENTIAL_PRECONDITIONS);
        }
    }
}
