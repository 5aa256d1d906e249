package org.ccp.compiler.discover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.ccp.compiler.Compiler;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Purpose;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Literal;
import org.ccp.compiler.model.Span;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.PlanSearch;
import org.ccp.compiler.result.SearchOptions;

/** Finds a run from a problem's initial state that ends with the faulty step. */
public final class OmissionRun {
    /** No file can have this name, since it has a space. */
    private static final Atom SHOWN = new Atom("fault shown", List.of());

    private OmissionRun() {}

    /** The steps, of which the last is an instance of the action. After it, the atom is still true. */
    public static Optional<List<Atom>> find(
            Omission omission, Description description, Statement.Problem problem, Cancellation cancellation) {
        List<Atom> both = omission.clue() instanceof Omission.BothTrue clue
                ? List.of(omission.atom(), clue.added())
                : List.of(omission.atom());
        if (!omission.action().parameters().containsAll(Expressions.freeVariables(Expressions.and(both)))) {
            return Optional.empty();
        }
        List<Symbol> symbols = new ArrayList<>(description.symbols());
        symbols.add(new Symbol(Symbol.Category.PRIMITIVE, SHOWN.symbol(), List.of(), List.of(), Span.NONE));
        List<Statement> statements = new ArrayList<>(description.statements());
        statements.add(new Statement.Effect(omission.action(), omission.guard(), new Literal(SHOWN, true), Span.NONE));
        Compilation marked = Compiler.compile(
                new Description(description.types(), symbols, statements), Purpose.GENERAL_OPERATORS, cancellation);
        Statement.Problem task = new Statement.Problem(problem.name(), problem.initial(), SHOWN, problem.span());
        if (marked.simulator().check(task, cancellation).isPresent()
                || !(marked.planner().plan(task, new SearchOptions(true, OptionalInt.empty()), cancellation)
                        instanceof PlanSearch.Found found)) {
            return Optional.empty();
        }
        Expression outcome = omission.at(found.steps().get(found.steps().size() - 1), Expressions.and(both));
        return Optional.of(found.steps()).filter(steps -> marked.simulator()
                .replay(
                        new Statement.Problem(problem.name(), problem.initial(), outcome, problem.span()),
                        steps,
                        cancellation)
                .isEmpty());
    }
}
