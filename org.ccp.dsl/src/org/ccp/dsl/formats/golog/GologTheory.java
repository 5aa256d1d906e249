package org.ccp.dsl.formats.golog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.model.Type;
import org.ccp.compiler.result.Generalization.LiftedEffect;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.formats.common.CostTables;
import org.ccp.dsl.formats.common.NumberTables;

/** The clauses of a basic action theory, before they are laid out. */
final class GologTheory {
    // These names hold a space, so none of the domain's can clash with them.
    static final String WITH_MEMORY = "'with memory'";
    static final String NUMBERED = "'situation number'";
    static final String RECALL = "'recall value'";

    private final Description description;
    private final GologActions actions;
    private final GologCosts costs;
    private final boolean needsMemory;
    private final PrologNames names;
    private final Set<String> fluents;

    /** A Prolog clause. One without goals is a fact. */
    record Clause(String head, List<String> goals) {}

    /**
     * The successor state axiom of one fluent. An atom that fits the signature holds after an action if all goals of
     * one of the causes succeed, or if all the persistence goals do.
     */
    record SuccessorClause(String head, List<String> signature, List<List<String>> causes, List<String> persistence) {}

    private GologTheory(CostTables costTables, GologActions actions) {
        this.actions = actions;
        description = costTables.declared();
        costs = new GologCosts(costTables, this::newClause);
        names = new PrologNames(description);
        fluents = description.symbols().stream()
                .filter(PrologNames::isFluent)
                .map(Symbol::name)
                .collect(Collectors.toSet());
        needsMemory = !actions.ground().isEmpty() || effectsDependOnFluents();
    }

    /** The theory in which tables of facts stand for all arithmetic. */
    static GologTheory of(Description source, GologActions actions) {
        NumberTables tables = new NumberTables(source);
        GologActions plainActions = actions.using(tables);
        List<Statement> statements = new ArrayList<>(source.statements());
        statements.replaceAll(
                statement -> statement instanceof Statement.Definition definition ? tables.of(definition) : statement);
        tables.all()
                .forEach(table -> statements.add(
                        new Statement.Facts(table.symbol().name(), table.atoms(source, Span.NONE), Span.NONE)));
        return new GologTheory(new CostTables(tables.declaring(statements), true), plainActions);
    }

    Description description() {
        return description;
    }

    GologActions actions() {
        return actions;
    }

    GologCosts costs() {
        return costs;
    }

    private boolean effectsDependOnFluents() {
        Set<String> primitives = description.symbols(Symbol.Category.PRIMITIVE).stream()
                .map(Symbol::name)
                .collect(Collectors.toSet());
        return actions.lifted().stream()
                .flatMap(operator -> operator.effects().stream())
                .filter(effect -> primitives.contains(effect.literal().atom().symbol()))
                .flatMap(effect -> Expressions.atoms(effect.condition()))
                .anyMatch(atom -> fluents.contains(atom.symbol()));
    }

    /**
     * Whether the theory has to remember the values of fluents. It does if an axiom may ask about the previous
     * situation more than once, since that would otherwise take exponential time.
     */
    boolean needsMemory() {
        return needsMemory;
    }

    Map<String, String> renamings() {
        return names.renamings();
    }

    /** The predicates that users may add clauses to, each as {@code name/arity}. */
    List<String> openPredicates() {
        return Stream.concat(
                        description.types().stream().map(type -> names.applied(type.name(), List.of()) + "/1"),
                        description.symbols().stream()
                                .filter(symbol -> symbol.kind() != Symbol.Category.ACTION)
                                .map(each -> names.applied(each.name(), List.of()) + "/" + PrologNames.arity(each)))
                .toList();
    }

    List<Clause> objects(Type type) {
        return type.objects().stream()
                .map(object -> new Clause(names.applied(type.name(), List.of(PrologNames.object(object))), List.of()))
                .toList();
    }

    List<Clause> facts(Statement.Facts facts) {
        return facts.atoms().stream()
                .distinct()
                .map(atom -> new Clause(newClause().term(atom), List.of()))
                .toList();
    }

    Clause action(Symbol action) {
        PrologClause clause = newClause();
        List<String> values = clause.declare(action.pattern());
        return new Clause("primitive_action(" + clause.term(action.pattern()) + ")", clause.signature(action, values));
    }

    Clause possibility(LiftedOperator operator) {
        PrologClause clause = newClause();
        Atom head = operator.head();
        List<String> goals = clause.signature(operator.action(), clause.declare(head));
        Expression condition = Expressions.and(List.of(operator.precondition(), operator.implicitPrecondition()));
        goals.addAll(costs.hasValue(head, clause));
        goals.addAll(clause.goals(condition));
        return new Clause("poss(" + clause.term(head) + ", " + clause.situation(condition) + ")", goals);
    }

    Clause possibility(Operator operator) {
        return ground(
                "poss",
                List.of(operator.instance()),
                Expressions.and(List.of(operator.precondition(), operator.implicitPrecondition())));
    }

    /** The instance's rows in the table {@code ground_add} if {@code positive}, else in {@code ground_delete}. */
    List<Clause> effects(Operator operator, boolean positive) {
        String table = positive ? "ground_add" : "ground_delete";
        List<Clause> rows = new ArrayList<>();
        for (Atom atom : positive ? operator.add() : operator.delete()) {
            rows.add(ground(table, List.of(operator.instance(), atom), Expression.TRUE));
        }
        for (Operator.ConditionalEffect effect : operator.conditional()) {
            Expression condition = positive ? effect.successor() : Expressions.not(effect.successor());
            rows.add(ground(table, List.of(operator.instance(), effect.atom()), condition));
        }
        return rows;
    }

    SuccessorClause axiom(Symbol fluent) {
        PrologClause clause = newClause();
        List<String> values = clause.declare(fluent.pattern());
        List<List<String>> causes = new ArrayList<>();
        List<String> persistence = new ArrayList<>();
        for (LiftedOperator operator : actions.lifted()) {
            for (LiftedEffect effect : operator.effects()) {
                if (effect.literal().atom().symbol().equals(fluent.name())) {
                    List<String> goals = occasion(clause.part(), operator, effect, fluent, values);
                    if (effect.literal().positive()) {
                        causes.add(goals);
                    } else {
                        persistence.add("\\+ " + PrologClause.group(goals));
                    }
                }
            }
        }
        if (!actions.ground().isEmpty()) {
            causes.add(List.of("ground_add(A, " + clause.term(fluent.pattern()) + ", S)"));
            persistence.add("\\+ ground_delete(A, " + clause.term(fluent.pattern()) + ", S)");
        }
        String action = causes.isEmpty() && persistence.isEmpty() ? "_" : "A";
        persistence.add(0, inSituation(fluent, values, "S"));
        List<String> opening = clause.signature(fluent, values);
        String previous = needsMemory ? clause.part().declare("previous") : "S";
        if (needsMemory) {
            opening.add(WITH_MEMORY + "(" + previous + ", S)");
        }
        return new SuccessorClause(
                inSituation(fluent, values, "do(" + action + ", " + previous + ")"), opening, causes, persistence);
    }

    /** For each primitive fluent, the clause that looks its atoms up in a numbered situation. */
    List<Clause> recollections() {
        List<Clause> clauses = new ArrayList<>();
        for (Symbol fluent : description.symbols(Symbol.Category.PRIMITIVE)) {
            PrologClause clause = newClause();
            List<String> values = clause.declare(fluent.pattern());
            String number = clause.part().declare("n");
            String recall = RECALL + "(" + number + ", " + clause.term(fluent.pattern()) + ", "
                    + inSituation(fluent, values, "S") + ")";
            clauses.add(new Clause(inSituation(fluent, values, NUMBERED + "(" + number + ", S)"), List.of(recall)));
        }
        return clauses;
    }

    GologDefinitions definitions() {
        return new GologDefinitions(description, names, this::newClause);
    }

    List<Clause> restorations() {
        List<Clause> clauses = new ArrayList<>();
        for (Symbol fluent : description.symbols()) {
            if (PrologNames.isFluent(fluent)) {
                PrologClause clause = newClause();
                String restored = inSituation(fluent, clause.declare(fluent.pattern()), "S");
                String head = "restoreSitArg(" + clause.term(fluent.pattern()) + ", S, " + restored + ")";
                clauses.add(new Clause(head, List.of()));
            }
        }
        return clauses;
    }

    /** The goals under which the action {@code A} has the effect on the fluent's atom with these values. */
    private List<String> occasion(
            PrologClause part, LiftedOperator operator, LiftedEffect effect, Symbol fluent, List<String> values) {
        List<String> goals = new ArrayList<>();
        List<Term> arguments = effect.literal().atom().arguments();
        for (int i = 0; i < values.size(); i++) {
            goals.addAll(part.match(values.get(i), arguments.get(i)));
        }
        for (Symbol.Parameter variable : effect.variables()) {
            Term term = new Term.Variable(variable.name());
            if (!fluent.parameters().get(arguments.indexOf(term)).type().equals(variable.type())) {
                goals.addAll(part.goals(new Expression.TypeTest(variable.type(), term)));
            }
        }
        Expressions.freeVariables(effect.condition()).stream()
                .filter(parameter -> !part.knows(parameter))
                .forEach(part::declare);
        goals.add(0, "A = " + part.term(operator.head()));
        goals.addAll(part.goals(effect.condition()));
        return goals;
    }

    private Clause ground(String predicate, List<Atom> terms, Expression condition) {
        PrologClause clause = newClause();
        String arguments = terms.stream().map(clause::term).collect(Collectors.joining(", "));
        return new Clause(
                predicate + "(" + arguments + ", " + clause.situation(condition) + ")", clause.goals(condition));
    }

    private String inSituation(Symbol fluent, List<String> values, String situation) {
        return names.applied(
                fluent.name(),
                Stream.concat(values.stream(), Stream.of(situation)).toList());
    }

    private PrologClause newClause() {
        return new PrologClause(names, fluents);
    }
}
