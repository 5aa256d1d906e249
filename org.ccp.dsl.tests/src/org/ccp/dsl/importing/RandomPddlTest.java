package org.ccp.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.WorldState;
import org.ccp.dsl.analysis.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomPddlTest {
    private static final int STEPS = 6;

    @TempDir
    Path folder;

    @Test
    void importedTasksHaveThePddlsTransitionsCostsAndGoals() {
        int seeds = Integer.getInteger("ccp.seeds", 50);
        int transitions = 0;
        for (int seed = 0; seed < seeds; seed++) {
            RandomPddl task = new RandomPddl(seed);
            ImportResult result = Imported.of(task.domain, task.problem);
            String story = String.join(
                    "\n",
                    "seed " + seed,
                    task.domain,
                    task.problem,
                    Imported.text(result, 0),
                    Imported.text(result, 1));
            transitions += walk(task, Imported.last(result, folder), story);
            // The same problem, imported later for the domain's .ccp file, must be the same task.
            ImportInput domain = new ImportInput(folder.resolve("random.ccp"), Imported.text(result, 0));
            ImportResult later = Imported.of(domain, folder, task.problem);
            walk(task, Imported.last(later, folder), story + Imported.text(later, 0));
        }
        assertThat(transitions).isGreaterThan(seeds * STEPS);
    }

    private static int walk(RandomPddl task, Analysis analysis, String story) {
        Compilation compilation = analysis.compilation().orElseThrow();
        Statement.Problem problem = Imported.problem(analysis);
        Set<String> fluents = analysis.description().orElseThrow().symbols().stream()
                .filter(Symbol::isFluent)
                .map(Symbol::name)
                .collect(Collectors.toSet());
        Function<Set<String>, Set<String>> changing =
                state -> Sets.filter(task.closed(state), atom -> fluents.contains(atom.split("[ ()]")[1]));
        Random random = new Random(1);
        WorldState state = compilation.simulator().initialState(problem);
        Set<String> expected = task.initial;
        int transitions = 0;
        for (int step = 0; step < STEPS; step++) {
            assertThat(words(state.trueAtoms())).as(story).isEqualTo(changing.apply(expected));
            assertThat(state.holds(problem.goal())).as(story).isEqualTo(task.isGoal(expected));
            var successors = task.successors(expected);
            List<Atom> applicable = state.applicable(Cancellation.NEVER);
            assertThat(words(applicable)).as(story).isEqualTo(successors.keySet());
            for (Atom instance : applicable) {
                var successor = successors.get(word(instance));
                assertThat(state.outcomes(instance, 2, Cancellation.NEVER))
                        .as("%s in %s of %s", instance, expected, story)
                        .singleElement()
                        .extracting(after -> words(after.trueAtoms()))
                        .isEqualTo(changing.apply(successor.state()));
                assertThat(compilation.costs().of(instance)).as(story).hasValue(successor.cost());
            }
            transitions += applicable.size();
            if (!applicable.isEmpty()) {
                Atom next = applicable.get(random.nextInt(applicable.size()));
                state = state.outcomes(next, 1, Cancellation.NEVER).get(0);
                expected = successors.get(word(next)).state();
            }
        }
        return transitions;
    }

    private static String word(Atom atom) {
        return RandomPddl.atom(atom.symbol(), atom.objects());
    }

    private static Set<String> words(List<Atom> atoms) {
        return atoms.stream().map(RandomPddlTest::word).collect(Collectors.toCollection(TreeSet::new));
    }
}
