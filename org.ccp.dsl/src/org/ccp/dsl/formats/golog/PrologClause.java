package org.ccp.dsl.formats.golog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.dsl.formats.common.NumberTables;

/**
 * Writes the goals of one clause, about the situation {@code S}. A variable is bound by its type before any other goal
 * sees it, so negation as failure is sound, and a formula succeeds at most once.
 */
final class PrologClause {
    static final String KNOWN = "Known";

    private final PrologNames names;
    private final Set<String> fluents;
    private final Set<String> group;
    private final Map<String, String> scope;
    private final Set<String> variables;

    PrologClause(PrologNames names, Set<String> fluents) {
        this(names, fluents, Set.of(), new HashMap<>(), new HashSet<>(Set.of("A", "S")));
    }

    /** A writer for one round of a recursive definition, which looks the group's atoms up in the list {@code Known}. */
    PrologClause within(Set<String> recursive) {
        variables.add(KNOWN);
        return new PrologClause(names, fluents, recursive, scope, variables);
    }

    private PrologClause(
            PrologNames names,
            Set<String> fluents,
            Set<String> group,
            Map<String, String> scope,
            Set<String> variables) {
        this.group = group;
        this.names = names;
        this.fluents = fluents;
        this.scope = scope;
        this.variables = variables;
    }

    /**
     * A writer for one part of this clause. It starts with none of the domain's variables in scope, but avoids the
     * Prolog variables that the clause already uses.
     */
    PrologClause part() {
        return new PrologClause(names, fluents, group, new HashMap<>(), variables);
    }

    /** Gives the variable a Prolog variable that is new in the clause. */
    String declare(String variable) {
        String stem = variable.matches("[A-Za-z][A-Za-z0-9_]*")
                ? Character.toUpperCase(variable.charAt(0)) + variable.substring(1)
                : "V";
        String name = stem;
        for (int number = 1; !variables.add(name); number++) {
            name = stem + number;
        }
        scope.put(variable, name);
        return name;
    }

    /** Declares the arguments of a head, which are distinct variables. */
    List<String> declare(Atom head) {
        return head.parameters().stream().map(this::declare).toList();
    }

    /**
     * Matches a term with a value. A variable that is not in scope yet is bound to the value, and needs no goal. For
     * any other term, returns the goal that compares the two.
     */
    List<String> match(String value, Term term) {
        return term instanceof Term.Variable variable && scope.putIfAbsent(variable.name(), value) == null
                ? List.of()
                : List.of(value + " = " + PrologNames.operand(term(term)));
    }

    boolean knows(String variable) {
        return scope.containsKey(variable);
    }

    /** The goals that make the values a legal instance of the symbol, and bind them. */
    List<String> signature(Symbol symbol, List<String> values) {
        PrologClause part = part();
        List<String> goals = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            part.scope.put(symbol.parameters().get(i).name(), values.get(i));
            goals.add(names.applied(symbol.parameters().get(i).type(), List.of(values.get(i))));
        }
        symbol.inequalities().forEach(pair -> goals.add(part.sides(pair.left(), " \\= ", pair.right())));
        return goals;
    }

    /**
     * Writes an action, or a fluent without its situation argument. A variable that is not in scope becomes {@code _},
     * which matches anything.
     */
    String term(Atom atom) {
        return names.applied(atom.symbol(), arguments(atom));
    }

    /** Writes the atom of a quantity, with its value as the last argument. */
    String valued(Atom quantity, String value) {
        List<String> arguments = new ArrayList<>(arguments(quantity));
        arguments.add(value);
        return names.applied(quantity.symbol(), arguments);
    }

    /**
     * The situation argument for the head of a clause with this condition: {@code S}, or {@code _} if the condition
     * mentions no fluent.
     */
    String situation(Expression condition) {
        return Expressions.atoms(condition)
                        .anyMatch(atom -> fluents.contains(atom.symbol()) && !group.contains(atom.symbol()))
                ? "S"
                : "_";
    }

    /** Goals that all succeed exactly if the formula holds. */
    List<String> goals(Expression formula) {
        return Expressions.conjuncts(formula).stream().map(this::goal).toList();
    }

    /** Joins goals into one, which can follow {@code \+} or be an argument. */
    static String group(List<String> goals) {
        return goals.size() == 1 ? goals.get(0) : "(" + (goals.isEmpty() ? "true" : String.join(", ", goals)) + ")";
    }

    private String goal(Expression formula) {
        return formula.accept(new GoalText());
    }

    private String negation(Expression operand) {
        if (operand instanceof Expression.Equal equal) {
            return sides(equal.left(), " \\= ", equal.right());
        }
        if (operand instanceof Expression.Quantified quantified && !quantified.universal()) {
            return "\\+ " + search(quantified);
        }
        return "\\+ " + goal(operand);
    }

    /** The goal that looks for a witness of an existential formula, or for a counterexample to a universal one. */
    private String search(Expression.Quantified formula) {
        PrologClause inner = new PrologClause(names, fluents, group, new HashMap<>(scope), variables);
        Expression body = formula.universal() ? denial(formula.body()) : formula.body();
        boolean used = Expressions.freeVariables(body).contains(formula.variable());
        List<String> goals = new ArrayList<>();
        goals.add(names.applied(formula.type(), List.of(used ? inner.declare(formula.variable()) : "_")));
        goals.addAll(inner.goals(body));
        return group(goals);
    }

    private static Expression denial(Expression formula) {
        return formula instanceof Expression.Implies implies
                ? Expressions.and(List.of(implies.premise(), Expressions.not(implies.conclusion())))
                : Expressions.not(formula);
    }

    private String choice(Expression test, Expression then, Expression otherwise) {
        return "(" + sequence(test) + " -> " + sequence(then) + " ; " + sequence(otherwise) + ")";
    }

    private String sequence(Expression formula) {
        List<String> goals = goals(formula);
        return goals.isEmpty() ? "true" : String.join(", ", goals);
    }

    private String sides(Term left, String operator, Term right) {
        return PrologNames.operand(term(left)) + operator + PrologNames.operand(term(right));
    }

    private List<String> arguments(Atom atom) {
        return atom.arguments().stream().map(this::term).toList();
    }

    private String term(Term term) {
        return term.match(
                variable -> scope.getOrDefault(variable.name(), "_"),
                object -> PrologNames.object(object.name()),
                NumberTables::leftOver);
    }

    /** Writes a formula as one goal. */
    private final class GoalText implements Expression.ExpressionVisitor<String> {
        @Override
        public String truth(Expression.Truth truth) {
            return truth.value() ? "true" : "fail";
        }

        @Override
        public String atom(Expression.Atom atom) {
            if (group.contains(atom.symbol())) {
                return "memberchk(" + term(atom) + ", " + KNOWN + ")";
            }
            List<String> arguments = new ArrayList<>(arguments(atom));
            if (fluents.contains(atom.symbol())) {
                arguments.add("S");
            }
            return names.applied(atom.symbol(), arguments);
        }

        @Override
        public String typeTest(Expression.TypeTest test) {
            return names.applied(test.type(), List.of(term(test.term())));
        }

        @Override
        public String equal(Expression.Equal equal) {
            return sides(equal.left(), " = ", equal.right());
        }

        @Override
        public String comparison(Expression.NumberComparison comparison) {
            return NumberTables.leftOver(comparison);
        }

        @Override
        public String not(Expression.Not not) {
            return negation(not.operand());
        }

        @Override
        public String and(Expression.And and) {
            return group(goals(and));
        }

        @Override
        public String or(Expression.Or or) {
            List<String> cases =
                    or.operands().stream().map(PrologClause.this::sequence).toList();
            return cases.isEmpty() ? "fail" : "once((" + String.join(" ; ", cases) + "))";
        }

        @Override
        public String implies(Expression.Implies implies) {
            return choice(implies.premise(), implies.conclusion(), Expression.TRUE);
        }

        @Override
        public String iff(Expression.Iff iff) {
            return choice(iff.left(), iff.right(), Expressions.not(iff.right()));
        }

        @Override
        public String quantified(Expression.Quantified quantified) {
            return quantified.universal() ? "\\+ " + search(quantified) : "once(" + search(quantified) + ")";
        }
    }
}
