package org.ccp.dsl.ide.fixes;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.discover.FoundRule;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Term;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.syntax.Keyword;

/** Writes found rules in a file's own style. */
record RuleText(FixContext context) {
    String of(FoundRule found) {
        Statement.Rule rule = found.rule();
        Map<String, Term> names = namesIn(rule.expressions());
        return found.functional()
                .map(value -> context.style()
                        .statement(
                                Keyword.FUNCTIONAL,
                                print(Expressions.conjuncts(rule.condition()).get(0), names),
                                value.substitute(names).text()))
                .orElseGet(() -> causes(List.of(rule)));
    }

    /** Rules with the same condition become one statement. */
    List<String> of(List<FoundRule> rules) {
        Map<Expression, List<Statement.Rule>> byCondition = rules.stream()
                .filter(rule -> rule.functional().isEmpty())
                .map(FoundRule::rule)
                .collect(Collectors.groupingBy(Statement.Rule::condition, LinkedHashMap::new, Collectors.toList()));
        return Stream.concat(
                        rules.stream()
                                .filter(rule -> rule.functional().isPresent())
                                .map(this::of),
                        byCondition.values().stream().map(this::causes))
                .toList();
    }

    String of(Statement.Definition definition) {
        Map<String, Term> names = namesIn(definition.expressions());
        return context.style()
                .statement(Keyword.DEFINED, print(definition.head(), names), print(definition.body(), names));
    }

    private String causes(List<Statement.Rule> rules) {
        Expression condition = rules.get(0).condition();
        Expression heads = Expressions.and(
                rules.stream().map(rule -> rule.head().expression()).toList());
        Map<String, Term> names = namesIn(List.of(condition, heads));
        return context.style().statement(Keyword.CAUSES, print(condition, names), print(heads, names));
    }

    /** New names for the variables that the file would take for objects. */
    private Map<String, Term> namesIn(List<Expression> formulas) {
        Set<String> taken = formulas.stream()
                .flatMap(Expressions::walk)
                .flatMap(part -> part.terms().stream())
                .flatMap(term -> term.variables().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, Term> names = new HashMap<>();
        for (String name : List.copyOf(taken)) {
            if (context.resolver().types().listing(name).isPresent()) {
                names.put(name, new Term.Variable(context.freshVariable(taken)));
                taken.add(names.get(name).text());
            }
        }
        return names;
    }

    private String print(Expression formula, Map<String, Term> names) {
        return context.style().print(renamed(formula, names));
    }

    private static Expression renamed(Expression formula, Map<String, Term> names) {
        return formula instanceof Expression.Quantified bound
                ? new Expression.Quantified(
                        bound.universal(),
                        new Term.Variable(bound.variable()).substitute(names).text(),
                        bound.type(),
                        renamed(bound.body(), names))
                : Expressions.rebuild(formula, term -> term.substitute(names), operand -> renamed(operand, names));
    }

    /** The statement that new rules follow: the last one before the actions. */
    SourceStatement anchor() {
        List<SourceStatement> all = context.analysis().model().getStatements();
        return all.stream()
                .takeWhile(statement ->
                        Keyword.of(statement).filter(Keyword::isAboutAction).isEmpty())
                .reduce((earlier, later) -> later)
                .orElse(all.get(all.size() - 1));
    }
}
