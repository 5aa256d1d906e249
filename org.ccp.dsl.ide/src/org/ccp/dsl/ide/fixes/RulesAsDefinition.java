package org.ccp.dsl.ide.fixes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.NumberRelation;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.Witness;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.diagnostics.Diagnostic;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.narration.Phrases;
import org.ccp.dsl.narration.Steps;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Turns the fluents on a cycle of rules into complex ones, if no action changes them directly. Each is then true exactly
 * where one of its former rules makes it true, so the rules that made it false are dropped.
 */
final class RulesAsDefinition {
    private final FixContext context;
    private final Description description;
    private final Set<String> fluents;

    private RulesAsDefinition(FixContext context, Set<String> fluents) {
        this.context = context;
        this.description = context.analysis().description().orElseThrow();
        this.fluents = fluents;
    }

    static void propose(FixContext context, Diagnostic diagnostic, Proposals proposals) {
        Witness.TwoOutcomes witness = (Witness.TwoOutcomes) ((Detail.Solved) diagnostic.detail()).witness();
        Set<String> fluents = Repairs.rules(Steps.cycle(witness))
                .map(rule -> rule.head().atom().symbol())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        RulesAsDefinition fix = new RulesAsDefinition(context, fluents);
        if (fix.applies()) {
            String names =
                    Phrases.list(fluents.stream().map(name -> "'" + name + "'").toList());
            proposals.add("Turn the rules for " + names + " into a definition", fix.edits());
        }
    }

    private Stream<Statement.Law> laws() {
        return description.statements(Statement.Law.class).stream()
                .filter(law -> fluents.contains(law.head().atom().symbol()));
    }

    /** Some rule must hold without the cycle, or else the definition would never be true. */
    private boolean applies() {
        Set<Span> spans = laws().map(Statement::span).collect(Collectors.toSet());
        return laws().allMatch(law -> law.trigger().isEmpty())
                && description.statements(Statement.Law.class).stream()
                                .filter(law -> spans.contains(law.span()))
                                .count()
                        == laws().count()
                && laws().anyMatch(law -> law.head().positive()
                        && Expressions.conjuncts(law.condition()).stream()
                                .noneMatch(part -> part instanceof Atom atom && fluents.contains(atom.symbol())));
    }

    private List<TextEdit> edits() {
        List<SourceStatement> rules =
                laws().map(law -> Repairs.source(context, law)).distinct().toList();
        List<TextEdit> edits = new ArrayList<>();
        rules.forEach(rule -> edits.add(context.remove(rule)));
        for (String fluent : fluents) {
            Declaration declaration =
                    context.resolver().declarations().find(fluent, false).orElseThrow();
            edits.add(new TextEdit(
                    Sources.keywordSpan(declaration), context.style().keyword(Keyword.COMPLEX)));
            edits.add(context.addAfter(declaration, List.of(definition(description.symbol(fluent)))));
        }
        for (ProblemStatement problem :
                EcoreUtil2.typeSelect(context.analysis().model().getStatements(), ProblemStatement.class)) {
            edits.addAll(InitialStateFixes.removal(
                    context,
                    problem.getInitial(),
                    entry -> entry instanceof Application atom && fluents.contains(Sources.name(atom.getSymbol()))));
        }
        return edits;
    }

    private String definition(Symbol fluent) {
        List<Statement.Law> rules = laws().filter(law ->
                        law.head().positive() && law.head().atom().symbol().equals(fluent.name()))
                .toList();
        Set<String> taken = rules.stream()
                .flatMap(rule -> Expressions.walk(rule.condition()))
                .flatMap(part -> part.boundVariables().stream())
                .map(Symbol.Parameter::name)
                .collect(Collectors.toSet());
        Atom head = new Atom(
                fluent.name(),
                fluent.parameters().stream()
                        .<Term>map(parameter -> unused(parameter.name(), taken))
                        .toList());
        Expression body = Expressions.or(rules.stream()
                .map(rule -> asCase(rule, head, new HashSet<>(taken)))
                .toList());
        return context.style()
                .statement(
                        Keyword.DEFINED,
                        context.style().print(head),
                        context.style().print(body));
    }

    private Term.Variable unused(String wished, Set<String> taken) {
        String name = taken.contains(wished) ? context.freshVariable(taken) : wished;
        taken.add(name);
        return new Term.Variable(name);
    }

    /** The condition under which the rule makes the head true. Its other variables are bound by {@code exists}. */
    private Expression asCase(Statement.Law rule, Atom head, Set<String> taken) {
        List<Term> concluded = rule.head().atom().arguments();
        Map<String, Term> renamed = new HashMap<>();
        Deque<Symbol.Parameter> hidden = new ArrayDeque<>();
        for (String name : Expressions.freeVariables(new Expression.And(rule.expressions()))) {
            int position = concluded.indexOf(new Term.Variable(name));
            Term variable = position >= 0 ? head.arguments().get(position) : unused(name, taken);
            renamed.put(name, variable);
            if (position < 0) {
                typeOf(name, rule).ifPresent(type -> hidden.push(new Symbol.Parameter(variable.text(), type)));
            }
        }
        List<Expression> parts = new ArrayList<>();
        for (int position = 0; position < concluded.size(); position++) {
            Term value = concluded.get(position).substitute(renamed);
            if (!value.equals(head.arguments().get(position))) {
                parts.add(equality(head.arguments().get(position), value));
            }
        }
        Expression condition = Expressions.substitute(rule.condition(), renamed);
        Map<Term, String> types = new HashMap<>();
        hidden.forEach(variable -> types.put(new Term.Variable(variable.name()), variable.type()));
        description
                .symbol(head.symbol())
                .parameters()
                .forEach(parameter -> types.put(head.arguments().get(types.size() - hidden.size()), parameter.type()));
        Expressions.atoms(condition)
                .filter(atom -> Expressions.freeVariables(atom).stream()
                        .allMatch(name -> types.containsKey(new Term.Variable(name))))
                .flatMap(atom -> guards(atom, types).stream())
                .filter(guard -> !Expressions.freeVariables(guard).isEmpty())
                .forEach(parts::add);
        parts.add(condition);
        Expression body = Expressions.and(parts);
        for (Symbol.Parameter variable : hidden) {
            body = new Expression.Quantified(false, variable.name(), variable.type(), body);
        }
        return body;
    }

    /** The type of the first position that the variable fills by itself. */
    private Optional<String> typeOf(String name, Statement.Law rule) {
        Term variable = new Term.Variable(name);
        return Expressions.atoms(rule.condition())
                .filter(atom -> atom.arguments().contains(variable))
                .map(atom -> description
                        .symbol(atom.symbol())
                        .parameters()
                        .get(atom.arguments().indexOf(variable))
                        .type())
                .findFirst();
    }

    /** A rule loses its instances that have an illegal atom, but a definition has to rule them out itself. */
    private List<Expression> guards(Atom atom, Map<Term, String> types) {
        Symbol symbol = description.symbol(atom.symbol());
        Map<String, Term> values = new HashMap<>();
        List<Expression> guards = new ArrayList<>();
        for (Symbol.Parameter position : symbol.parameters()) {
            Term term = atom.arguments().get(values.size());
            values.put(position.name(), term);
            if (!position.type().equals(types.get(term))) {
                guards.add(new Expression.TypeTest(position.type(), term));
            }
        }
        symbol.inequalities()
                .forEach(pair -> guards.add(new Expression.Not(
                        equality(pair.left().substitute(values), pair.right().substitute(values)))));
        return guards;
    }

    private static Expression equality(Term left, Term right) {
        return left.isComputed() || right.isComputed()
                ? new Expression.NumberComparison(NumberRelation.EQUAL, left, right)
                : new Expression.Equal(left, right);
    }
}
