package org.ccp.compiler.discover;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.generalize.ProvedDomain;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;

/** The search for unstated rules and forgotten deletes in one domain. It serves one thread. */
public final class Discovery {
    /** A larger domain was most likely made by a program, and the search would take long. */
    public static final int MOST_ACTIONS = 60;

    public static final int MOST_EFFECTS = 600;

    private final ProvedDomain domain;
    private final List<StartingState> starts;
    private final List<ActionSketch> actions;
    private final Cancellation cancellation;

    private Discovery(ProvedDomain domain, List<StartingState> starts, Cancellation cancellation) {
        this.domain = domain;
        this.starts = starts;
        this.cancellation = cancellation;
        actions = domain.actions().stream()
                .map(action -> ActionSketch.of(action.operator(), domain))
                .toList();
    }

    public static boolean isTooLarge(Description description) {
        return description.symbols(Symbol.Category.ACTION).size() > MOST_ACTIONS
                || description.statements(Statement.Effect.class).size() > MOST_EFFECTS;
    }

    /**
     * Empty if some action has no proved operator, since nothing could then be proved about the domain.
     *
     * @param starts the problems at hand, whose initial states must obey whatever is found
     */
    public static Optional<Discovery> of(
            Description description, List<StartingState> starts, Cancellation cancellation) {
        return ProvedDomain.of(AnyProblem.of(description, starts), cancellation)
                .map(domain -> new Discovery(domain, starts, cancellation));
    }

    public List<Omission> omissions() {
        return Workers.call(() -> new OmissionSearch(domain.description(), actions, starts, cancellation).all());
    }

    /**
     * Gives extractions to the judge until it accepts one, the boldest first. The judge should write each down, and
     * check the result with {@link #keepsTransitions}.
     *
     * @param editable whether an effect may be dropped
     * @param definable whether a fluent may become complex
     */
    public <T> Optional<T> extract(
            Predicate<Statement> editable, Predicate<String> definable, Function<Extraction, Optional<T>> judge) {
        return Workers.call(() -> {
            Induction induction = new Induction(domain, cancellation);
            List<Conjecture> all = Conjectures.of(domain, actions, starts, cancellation).stream()
                    .filter(conjecture -> conjecture.defined().stream().allMatch(definable))
                    .toList();
            List<Conjecture> negative = all.stream()
                    .filter(conjecture -> conjecture.forms().stream()
                            .noneMatch(form -> form.rule().head().positive()))
                    .toList();
            List<Conjecture> rulesOnly = negative.stream()
                    .filter(conjecture -> conjecture.definition().isEmpty())
                    .toList();
            Set<Extraction> tried = new HashSet<>();
            Function<Optional<Extraction>, Optional<T>> attempt =
                    found -> found.filter(tried::add).flatMap(judge);
            return attempt.apply(new RuleChoice(domain, induction, editable, true).among(all))
                    .or(() -> attempt.apply(new RuleChoice(domain, induction, editable, false).among(negative)))
                    .or(() -> attempt.apply(new RuleChoice(domain, induction, editable, false).among(rulesOnly)));
        });
    }

    /** Whether it is proved that, from each legal state of the rewritten domain, both have the same transitions. */
    public boolean keepsTransitions(Description rewritten) {
        return ProvedDomain.of(AnyProblem.of(rewritten, starts), cancellation)
                .filter(other -> other.agreesWith(domain, cancellation))
                .isPresent();
    }
}
