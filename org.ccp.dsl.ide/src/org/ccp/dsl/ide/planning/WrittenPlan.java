package org.ccp.dsl.ide.planning;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Symbol;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.formats.common.FormatOption;
import org.ccp.dsl.formats.common.GeneratorRequest;
import org.ccp.dsl.formats.common.RefusalException;
import org.ccp.dsl.formats.pddl.PddlExport;
import org.ccp.dsl.formats.pddl.PddlNames;
import org.ccp.dsl.formats.pddl.SourceNames;
import org.ccp.dsl.syntax.WrittenAtom;

/** Reads and writes the plans that users keep: in CCP's form, {@code go(hall,lab)}, or a planner's, {@code (go hall lab)}. */
public final class WrittenPlan {
    private static final Pattern OWN_COMMENT = Pattern.compile("(%|//).*");

    private final Supplier<SourceNames> names;
    private final Supplier<Function<List<String>, Optional<Atom>>> exported;
    private final Description description;

    /** A line is neither a step nor a comment. */
    public static final class MalformedPlanException extends Exception {
        private static final long serialVersionUID = 1L;

        MalformedPlanException(String message) {
            super(message);
        }
    }

    private WrittenPlan(Analysis analysis, Cancellation cancellation) {
        description = analysis.description().orElseThrow();
        names = Suppliers.memoize(() -> new PddlNames(description).inverse());
        exported = Suppliers.memoize(() -> groundNames(analysis, cancellation));
    }

    /** The steps with the domain's names. A name that the domain lacks stays as it is, so the step fails in its turn. */
    public static List<Atom> read(String text, Analysis analysis, Cancellation cancellation)
            throws MalformedPlanException {
        if (text.length() > Limits.CHARACTERS) {
            throw new MalformedPlanException(
                    "it has more than " + Limits.format(Limits.CHARACTERS) + " characters, which is the limit");
        }
        WrittenPlan reader = new WrittenPlan(analysis, cancellation);
        List<Atom> steps = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            String line = PlanFile.bare(OWN_COMMENT.matcher(lines.get(index)).replaceFirst(""));
            String message = "line " + (index + 1) + " is no step like go(a, b) or (go a b): " + PlanFile.quoted(line);
            steps.addAll(WrittenAtom.read(line.replaceFirst("[.,]$", ""))
                    .map(atom ->
                            List.of(Atom.ground(atom.name(), atom.arguments().orElse(List.of()))))
                    .or(() -> PlanFile.stepsIn(line)
                            .map(found ->
                                    found.stream().map(reader::fromPlanner).toList()))
                    .orElseThrow(() -> new MalformedPlanException(message)));
        }
        if (!steps.isEmpty() && reader.isGoalStep(steps.get(steps.size() - 1))) {
            steps.remove(steps.size() - 1);
        }
        return steps;
    }

    /** One step a line, as {@code ccp plan} prints it. */
    public static String text(List<Atom> steps) {
        return steps.stream()
                .map(step -> ExpressionPrinter.COMPACT.print(step) + "\n")
                .collect(Collectors.joining());
    }

    private boolean isGoalStep(Atom step) {
        return ExternalPlanner.GOAL_STEP.equalsIgnoreCase(step.toString())
                && description.symbols(Symbol.Category.ACTION).stream()
                        .noneMatch(action -> action.name().equals(step.symbol()));
    }

    private Atom fromPlanner(List<String> words) {
        return names.get()
                .instance(words)
                .or(() -> words.size() == 1 ? exported.get().apply(words) : Optional.empty())
                .orElseGet(() -> Atom.ground(
                        spelling(
                                words.get(0),
                                description.symbols(Symbol.Category.ACTION).stream()
                                        .map(Symbol::name)),
                        words.stream()
                                .skip(1)
                                .map(word -> spelling(
                                        word, description.types().stream().flatMap(type -> type.objects().stream())))
                                .toList()));
    }

    private static String spelling(String word, Stream<String> known) {
        return known.filter(word::equalsIgnoreCase).findFirst().orElse(word);
    }

    /** The names of ground actions, such as {@code go_hall_lab}, are known only to an export. */
    private static Function<List<String>, Optional<Atom>> groundNames(Analysis analysis, Cancellation cancellation) {
        try {
            return new PddlExport(
                            analysis,
                            GeneratorRequest.everything("ccp").withOptions(Set.of(FormatOption.GROUND)),
                            cancellation)
                    .stepReader();
        } catch (RefusalException | LimitException noExport) {
            return words -> Optional.empty();
        }
    }
}
