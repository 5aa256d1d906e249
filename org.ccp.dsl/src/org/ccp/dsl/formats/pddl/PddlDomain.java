package org.ccp.dsl.formats.pddl;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Generalization;
import org.ccp.compiler.result.Generalization.LiftedOperator;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.formats.common.ActionSelection;
import org.ccp.dsl.formats.common.CostTables;
import org.ccp.dsl.formats.common.DeterminateActions;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.GeneralOperators;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.NumberTable;
import org.ccp.dsl.formats.common.NumberTables;
import org.ccp.dsl.formats.common.OutputWarning;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.dsl.formats.common.WrittenConditions;

/**
 * Everything that goes into one PDDL domain, ready to be written. Ground actions may not all fit in memory, so they
 * are not stored but made anew on each pass over them.
 */
final class PddlDomain {

    private final GeneratorRequest request;
    private final Cancellation cancellation;

    /** That of the file which declares the first action, so that all its problem files name the same domain. */
    private final String baseName;

    private final PddlNames names;
    private final PddlTypes types;
    private final PddlActions forms;
    private final PddlDeclarations declarations;
    private final List<Part> parts = new ArrayList<>();
    private final NumberTables tables;
    private final CostTables costs;
    private final List<PddlAction> derived = new ArrayList<>();
    private final PddlComments comments;

    /** The result of generalising each action. Empty if ground actions were asked for. */
    private final Optional<List<Generalization>> general;

    /** What is written for an action: its operator with parameters, or else its instances. */
    private record Part(CompiledAction action, Optional<LiftedOperator> lifted) {}

    /**
     * An action under its PDDL name.
     *
     * @param remark the instance that a ground action stands for
     * @param cost one number or one quantity; empty if the domain has no costs
     */
    record NamedAction(String name, Optional<String> remark, PddlAction action, Optional<Statement.Cost> cost) {}

    /**
     * Prepares the domain of an analysis that has no errors. This runs the solver, and throws a
     * {@link RefusalException} if PDDL cannot express the domain.
     */
    PddlDomain(Analysis analysis, GeneratorRequest request, Cancellation cancellation) {
        this.request = request;
        this.cancellation = cancellation;
        Description source = analysis.description().orElseThrow();
        baseName = source.symbols(Symbol.Category.ACTION).stream()
                .findFirst()
                .map(action -> analysis.sources().fileOf(action.span()))
                .filter(SourceFile::isIncluded)
                .map(SourceFile::baseName)
                .orElse(request.baseName());
        List<CompiledAction> actions = DeterminateActions.select(
                "PDDL", analysis.compilation().orElseThrow(), request.selection(), cancellation);
        boolean ground = request.options().contains(FormatOption.GROUND)
                || request.selection() instanceof ActionSelection.Instance;
        if (ground) {
            WrittenConditions.require(analysis, request.selection(), cancellation);
        }
        general =
                ground ? Optional.empty() : Optional.of(GeneralOperators.of(actions, analysis, request, cancellation));

        // The tables for arithmetic are predicates too, so they must all be known before any name is given.
        tables = new NumberTables(source);
        for (int index = 0; index < actions.size(); index++) {
            parts.add(new Part(actions.get(index), lifted(index).map(tables::of)));
        }
        List<Statement.Definition> definitions =
                new DefinitionOrder(source).derived().stream().map(tables::of).toList();
        source.statements(Problem.class).forEach(problem -> tables.of(problem.goal()));
        // Fast Downward takes one number or one function as a cost, and no sum.
        costs = new CostTables(tables.declaring(source.statements()), false);
        Description description = costs.declared();

        names = new PddlNames(description);
        types = new PddlTypes(description, !request.options().contains(FormatOption.UNTYPED));
        forms = new PddlActions(description, types, names);
        declarations = new PddlDeclarations(description, types, names);
        comments = new PddlComments(analysis, names, declarations, tables.all(), costs.all());
        definitions.forEach(this::derive);
        parts.forEach(this::declare);
        if (!entries().iterator().hasNext()) {
            request.warnings()
                    .accept(new OutputWarning(
                            Code.NO_ACTIONS,
                            "The PDDL domain has no action, and VAL and some planners reject such a domain",
                            Span.NONE));
        }
        for (Problem problem : description.statements(Problem.class)) {
            goal(problem).ifPresent(declarations::admit);
        }
    }

    private Optional<LiftedOperator> lifted(int index) {
        return general.map(results -> results.get(index))
                .filter(LiftedOperator.class::isInstance)
                .map(LiftedOperator.class::cast);
    }

    private void derive(Statement.Definition definition) {
        withoutEquivalences(definition.head().symbol(), definition.span(), () -> forms.of(definition)
                .ifPresent(form -> {
                    derived.add(form);
                    declarations.addDerived(form);
                }));
    }

    private void declare(Part part) {
        Symbol action = part.action().symbol();
        withoutEquivalences(action.name(), action.span(), () -> entries(part).forEachRemaining(entry -> {
            declarations.add(entry.action());
            entry.cost().ifPresent(cost -> declarations.addCost(cost, entry.action()));
        }));
    }

    private static void withoutEquivalences(String owner, Span span, Runnable conversion) {
        try {
            conversion.run();
        } catch (PddlActions.TooLongException tooLong) {
            throw new RefusalException(
                    "PDDL has no equivalence, and a condition of " + owner + " is too long without it", span);
        }
    }

    /** The derived predicates. The source of each is its head, and the precondition its body. */
    List<PddlAction> derived() {
        return derived;
    }

    List<NumberTable> tables() {
        return tables.all();
    }

    CostTables costs() {
        return costs;
    }

    private Iterator<NamedAction> entries(Part part) {
        cancellation.check();
        if (part.lifted().isPresent()) {
            String name = names.action(part.action().symbol().name());
            return forms.of(part.lifted().orElseThrow()).stream()
                    .map(action -> new NamedAction(name, Optional.empty(), action, costs.of(action.head())))
                    .iterator();
        }
        return request.selection().operators(part.action()).stream()
                .flatMap(this::ground)
                .iterator();
    }

    private Stream<NamedAction> ground(Operator operator) {
        cancellation.check();
        Atom instance = operator.instance();
        return forms.of(operator).stream()
                .map(action -> new NamedAction(
                        names.instance(instance), Optional.of(instance.toString()), action, costs.of(instance)));
    }

    Iterable<NamedAction> entries() {
        return Iterables.concat(Iterables.transform(parts, part -> (Iterable<NamedAction>) () -> entries(part)));
    }

    /** The problem's goal in PDDL's form; empty if that would be too long to write. */
    Optional<Expression> goal(Problem problem) {
        try {
            return Optional.of(forms.goal(tables.of(problem.goal())));
        } catch (PddlActions.TooLongException tooLong) {
            return Optional.empty();
        }
    }

    String name() {
        return names.domain(baseName);
    }

    PddlNames names() {
        return names;
    }

    PddlTypes types() {
        return types;
    }

    PddlDeclarations declarations() {
        return declarations;
    }

    /** The lines of the opening comment. They may contain the user's text, and are not escaped yet. */
    List<String> header() {
        return comments.opening(general);
    }

    /**
     * The lines of the comment for people who write problems. They may contain the user's text, and are not escaped
     * yet.
     */
    List<String> notesForProblems() {
        return comments.forProblems();
    }

    /** The lines of the closing comment. They may contain the user's text, and are not escaped yet. */
    List<String> footer() {
        return comments.closing(baseName);
    }
}
