package org.ccp.dsl.formats.pddl;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.TypeTest;
import org.ccp.compiler.model.Statement.Facts;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.compiler.model.Term;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.formats.common.RefusalException;

/**
 * Everything that goes into one PDDL problem, ready to be written. Only {@code name} is already a PDDL name; the
 * objects, atoms and goal still use the names of the description.
 *
 * @param requirements the flags that the goal needs and the domain does not declare
 * @param objects the objects that the domain does not declare as constants
 */
record PddlProblem(
        String name,
        List<String> requirements,
        List<String> objects,
        List<Expression> init,
        Map<Expression.Atom, Long> values,
        Expression goal) {

    /** @throws RefusalException if the goal or a table is too long */
    static PddlProblem of(Problem problem, WorldState start, Description description, PddlDomain domain) {
        Expression goal = domain.goal(problem)
                .orElseThrow(() -> new RefusalException(
                        "PDDL has no equivalence, and the goal of " + problem.name() + " is too long without it",
                        problem.span()));
        Set<String> constants = new HashSet<>(domain.declarations().constants());
        List<String> objects = description.types().stream()
                .flatMap(type -> type.objects().stream())
                .distinct()
                .filter(object -> !constants.contains(object))
                .toList();
        return new PddlProblem(
                domain.names().problem(problem.name()),
                domain.declarations().admit(goal),
                objects,
                init(problem, start, description, domain),
                description.hasCosts() ? domain.costs().values() : Map.of(),
                goal);
    }

    private static List<Expression> init(
            Problem problem, WorldState start, Description description, PddlDomain domain) {
        Stream<Expression> members = description.types().stream()
                .filter(type -> domain.types().isPredicate(type.name()))
                .flatMap(type ->
                        type.objects().stream().map(object -> new TypeTest(type.name(), new Term.Constant(object))));
        Stream<Expression> facts = description.statements(Facts.class).stream()
                .flatMap(listed -> listed.expressions().stream())
                .filter(start::holds);
        Stream<Expression> numbers =
                domain.tables().stream().flatMap(table -> table.atoms(description, problem.span()).stream());
        DefinitionOrder definitions = new DefinitionOrder(description);
        Stream<Expression> state = start.trueAtoms().stream()
                .filter(atom -> !definitions.isDerived(atom.symbol()))
                .map(Expression.class::cast);
        return Stream.of(members, facts, numbers, state)
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
