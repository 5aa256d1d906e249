package org.ccp.dsl.ide.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Statement.Problem;
import org.ccp.dsl.analysis.Analysis;

/** The value of {@code --problem}. */
final class ProblemArgument {
    private ProblemArgument() {}

    /**
     * The problem with the given name, or the domain's only problem if no name is given. The analysis must have no
     * errors.
     */
    static Problem select(Optional<String> name, Analysis analysis) {
        List<Problem> problems = analysis.description().orElseThrow().statements(Problem.class);
        if (problems.isEmpty()) {
            throw new CommandException("the domain has no problem; add one, as in Problem(name, {ATOM, ATOM}, GOAL)");
        }
        String names = problems.stream().map(Problem::name).collect(Collectors.joining(", "));
        if (name.isEmpty() && problems.size() > 1) {
            throw new CommandException("the domain has several problems; choose one with --problem: " + names);
        }
        String wanted = name.orElse(problems.get(0).name());
        return problems.stream()
                .filter(problem -> problem.name().equals(wanted))
                .findFirst()
                .orElseThrow(
                        () -> new CommandException("there is no problem '" + wanted + "'; the domain has " + names));
    }
}
