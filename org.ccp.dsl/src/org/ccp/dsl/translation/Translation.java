package org.ccp.dsl.translation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.NumberRelation;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.model.Type;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Arithmetic;
import org.ccp.dsl.ccp.AxiomStatement;
import org.ccp.dsl.ccp.CausesStatement;
import org.ccp.dsl.ccp.ConstraintStatement;
import org.ccp.dsl.ccp.CostStatement;
import org.ccp.dsl.ccp.DefinedStatement;
import org.ccp.dsl.ccp.EffectStatement;
import org.ccp.dsl.ccp.FactsStatement;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.FunctionalStatement;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.ccp.PrecondStatement;
import org.ccp.dsl.ccp.ProblemStatement;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.scoping.FileSet;
import org.ccp.dsl.scoping.Resolver;
import org.ccp.dsl.scoping.WrittenSignature;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Translates a model into the compiler's input, and remembers where each atom came from. The model must have no
 * mistakes in its names.
 */
public final class Translation {
    private final Resolver resolver;
    private final FormulaTranslator formulas;
    private final Description description;

    public Translation(Model model) {
        this(model, Set.of());
    }

    /**
     * Translates all but the given problems. Nothing else depends on a problem, so those with mistakes can be left out.
     */
    public Translation(Model model, Set<ProblemStatement> leftOut) {
        resolver = Resolver.of(model);
        formulas = new FormulaTranslator(resolver);
        List<Type> types = new ArrayList<>();
        List<Symbol> symbols = new ArrayList<>();
        List<Statement> statements = new ArrayList<>();
        for (SourceStatement source : FileSet.of(model).statements()) {
            if (source instanceof TypeDeclaration type) {
                types.add(new Type(
                        type.getName(),
                        List.copyOf(resolver.types().objects(type)),
                        List.copyOf(resolver.files().samples(type))));
            } else if (source instanceof SymbolDeclaration symbol) {
                symbols.add(symbol(symbol));
            } else if (!(source instanceof ProblemStatement problem && leftOut.contains(problem))) {
                statements.addAll(statements(source, Sources.span(source)));
            }
        }
        description = new Description(types, symbols, statements);
    }

    public Description description() {
        return description;
    }

    /**
     * The node that an atom of the description was made from. Atoms are looked up by identity, so an equal atom will
     * not do.
     */
    public Application source(Atom atom) {
        return formulas.source(atom);
    }

    private Symbol symbol(SymbolDeclaration source) {
        WrittenSignature signature = resolver.signature(source);
        List<Symbol.Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < source.getParameters().size(); i++) {
            String type = signature.type(i).orElseThrow().getName();
            parameters.add(new Symbol.Parameter(source.getParameters().get(i).getName(), type));
        }
        List<Symbol.Inequality> inequalities = signature.inequalities().stream()
                .map(pair -> new Symbol.Inequality(formulas.term(pair.getLeft()), formulas.term(pair.getRight())))
                .toList();
        Symbol.Category kind = Symbol.Category.valueOf(source.getKind().getName());
        return new Symbol(kind, source.getName(), parameters, inequalities, Sources.nameSpan(source));
    }

    /** What a statement of the text stands for. A shorthand may stand for several. */
    private List<Statement> statements(SourceStatement source, Span span) {
        return switch (Keyword.of(source).orElseThrow()) {
            case DOMAIN, FLUENT, COMPLEX, STATIC, ACTION, QUANTITY, INCLUDE -> List.of();
            case DEFINED -> List.of(definition((DefinedStatement) source, span));
            case PRECOND -> List.of(precondition((PrecondStatement) source, span));
            case AXIOM -> List.of(new Statement.Axiom(formulas.expression(((AxiomStatement) source).getBody()), span));
            case FACTS -> List.of(facts((FactsStatement) source, span));
            case EFFECT -> effects((EffectStatement) source, span);
            case COST -> List.of(cost((CostStatement) source, span));
            case CAUSES -> rules((CausesStatement) source, span);
            case CONSTRAINT -> List.of(
                    new Statement.Constraint(formulas.expression(((ConstraintStatement) source).getBody()), span));
            case CAUSATION -> List.of(new Statement.Causation(span));
            case FUNCTIONAL -> List.of(functional((FunctionalStatement) source, span));
            case PROBLEM -> List.of(problem((ProblemStatement) source, span));
        };
    }

    private Statement definition(DefinedStatement source, Span span) {
        return new Statement.Definition(formulas.atom(source.getHead()), formulas.expression(source.getBody()), span);
    }

    private Statement precondition(PrecondStatement source, Span span) {
        return new Statement.Precondition(formulas.atom(source.getHead()), formulas.expression(source.getBody()), span);
    }

    private Statement cost(CostStatement source, Span span) {
        long number = 0;
        List<Atom> quantities = new ArrayList<>();
        for (Application summand : source.getSummands()) {
            if (Formulas.isAmount(summand)) {
                number += Long.parseLong(Sources.name(summand.getSymbol()));
            } else {
                quantities.add(formulas.atom(summand));
            }
        }
        return new Statement.Cost(formulas.atom(source.getHead()), number, quantities, span);
    }

    private Statement values(FactsStatement source, Span span) {
        Map<Atom, Long> values = new LinkedHashMap<>();
        source.getAtoms()
                .forEach(atom -> values.put(
                        formulas.atom(atom), Long.valueOf(atom.getValue().getDigits())));
        return new Statement.Values(source.getRelation().getTarget().getName(), values, span);
    }

    private Statement facts(FactsStatement source, Span span) {
        if (Kind.of(source.getRelation().getTarget()) == Kind.QUANTITY) {
            return values(source, span);
        }
        List<Atom> atoms = source.getAtoms().stream().map(formulas::atom).toList();
        return new Statement.Facts(source.getRelation().getTarget().getName(), atoms, span);
    }

    private Statement problem(ProblemStatement source, Span span) {
        List<Atom> initial = source.getInitial().stream()
                .map(entry -> formulas.atom((Application) entry))
                .toList();
        return new Statement.Problem(source.getName(), initial, formulas.expression(source.getGoal()), span);
    }

    /** One effect for each literal. A computed argument of the action becomes a variable that must equal it. */
    private List<Statement> effects(EffectStatement source, Span span) {
        Expression condition =
                source.getCondition() == null ? Expression.TRUE : formulas.expression(source.getCondition());
        Map<String, Term> standIns = new HashMap<>();
        for (Arithmetic computed : EcoreUtil2.typeSelect(source.getAction().getArguments(), Arithmetic.class)) {
            Term standIn = standIns.computeIfAbsent(
                    Sources.name(computed), key -> freshVariable("value", source, standIns.values()));
            condition = Expressions.and(List.of(
                    new Expression.NumberComparison(NumberRelation.EQUAL, standIn, formulas.term(computed)),
                    condition));
        }
        Atom action = formulas.atom(source.getAction(), standIns);
        List<Statement> effects = new ArrayList<>();
        for (Formula literal : Formulas.conjuncts(source.getHead())) {
            effects.add(new Statement.Effect(action, condition, formulas.literal(literal), span));
        }
        return effects;
    }

    /** One rule for each literal, or a constraint if the conclusion is {@code false}. */
    private List<Statement> rules(CausesStatement source, Span span) {
        Expression condition = formulas.expression(source.getCondition());
        return Formulas.forbids(source)
                ? List.of(new Statement.Constraint(Expressions.not(condition), span))
                : Formulas.conjuncts(source.getHead()).stream()
                        .<Statement>map(literal -> new Statement.Rule(condition, formulas.literal(literal), span))
                        .toList();
    }

    private Statement functional(FunctionalStatement source, Span span) {
        Atom atom = formulas.atom(source.getAtom());
        Term value = formulas.term(source.getValue());
        Term other = freshVariable(source.getValue().getName(), source, List.of());
        Expression differs = new Expression.Not(new Expression.Equal(value, other));
        Atom excluded = formulas.atom(source.getAtom(), Map.of(source.getValue().getName(), other));
        return new Statement.Rule(new Expression.And(List.of(atom, differs)), new Literal(excluded, false), span);
    }

    /** A variable that the statement does not have. Its name must be valid in a file, since explanations may show it. */
    private Term freshVariable(String stem, SourceStatement source, Collection<Term> taken) {
        for (int suffix = 2; ; suffix++) {
            Term candidate = new Term.Variable(stem + suffix);
            if (!taken.contains(candidate)
                    && resolver.scope(source).variables().stream()
                            .noneMatch(variable -> variable.name().equals(candidate.text()))
                    && resolver.types().listing(stem + suffix).isEmpty()) {
                return candidate;
            }
        }
    }
}
