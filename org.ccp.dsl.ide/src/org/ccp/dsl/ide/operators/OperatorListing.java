package org.ccp.dsl.ide.operators;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.result.Compilation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Finding;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.tree.Filter;
import org.ccp.dsl.ide.tree.LazyRow;
import org.ccp.dsl.ide.tree.Listing;
import org.ccp.dsl.ide.tree.Row;
import org.ccp.dsl.ide.tree.RowKind;
import org.ccp.dsl.ide.tree.TextRow;
import org.ccp.dsl.narration.Counts;
import org.ccp.dsl.narration.Phrases;

/** The content of the STRIPS Operators view: actions, their general operators, and their instances. */
public final class OperatorListing {
    /** If a filter leaves at most this many instances of an action, they all start open. */
    private static final int FEW_MATCHES = 12;

    private final Analysis analysis;
    private final Compilation compilation;
    private final Origins origins;
    private final Form form;
    private final Filter filter;
    private final List<Row> rows = new ArrayList<>();
    private int matches;
    private long instanceCount;
    private int countedActions;

    private OperatorListing(Analysis analysis, Filter filter, boolean axioms) {
        this.analysis = analysis;
        this.filter = filter;
        compilation = analysis.compilation().orElseThrow();
        Description description = analysis.description().orElseThrow();
        origins = new Origins(analysis);
        form = axioms ? new AxiomForm(origins, description, compilation) : new StripsForm(origins);
    }

    /**
     * Lists an analysis that has a compilation. With a filter, this reads every operator.
     *
     * @param axioms whether to show successor state axioms in place of the lists
     */
    public static Listing of(Analysis analysis, String filter, boolean axioms, Cancellation cancellation) {
        OperatorListing listing = new OperatorListing(analysis, Filter.of(filter), axioms);
        Finding noState = new Finding.NoLegalState();
        if (listing.compilation.findings().contains(noState)) {
            return new Listing(analysis, listing.origins.witness(noState, cancellation), Listing.NO_LEGAL_STATE);
        }
        listing.compilation.actions().forEach(action -> listing.add(action, cancellation));
        return new Listing(analysis, listing.rows, listing.summary() + listing.contradictions());
    }

    private void add(CompiledAction action, Cancellation cancellation) {
        if (action.isDeferred()) {
            addDeferred(action, cancellation);
        } else {
            addSolved(action, cancellation);
        }
    }

    /** Solves the instances only once their row is opened, or a filter has to be matched. */
    private void addDeferred(CompiledAction action, Cancellation cancellation) {
        if (filter.isEmpty()) {
            rows.add(new ActionRow(
                    action.symbol(),
                    RowKind.ACTION,
                    "many instances",
                    false,
                    later -> withLead(general(action), List.of(unopenedInstances(action)))));
            return;
        }
        try {
            addSolved(action.solved(cancellation), cancellation);
        } catch (LimitException tooMany) {
            rows.add(new ActionRow(
                    action.symbol(),
                    RowKind.ACTION,
                    "too many instances to search",
                    false,
                    later -> withLead(general(action), List.of(notListed(tooMany)))));
        }
    }

    /** They have a row of their own, so that the general operator need not wait for them. */
    private Row unopenedInstances(CompiledAction action) {
        return new LazyRow(
                RowKind.HEADING,
                "Instances",
                "",
                "open to work them out",
                Optional.empty(),
                false,
                later -> instancesOrLimit(action, later));
    }

    private List<Row> instancesOrLimit(CompiledAction action, Cancellation cancellation) {
        try {
            return instances(action.solved(cancellation), cancellation);
        } catch (LimitException tooMany) {
            return List.of(notListed(tooMany));
        }
    }

    private static Row notListed(LimitException tooMany) {
        return new TextRow(RowKind.WARNING, "Instances are not listed", "as " + tooMany.getMessage(), "");
    }

    private void addSolved(CompiledAction action, Cancellation cancellation) {
        instanceCount += action.operators().size();
        countedActions++;
        Optional<Row> fault = fault(action);
        Optional<Row> lead = fault.or(() -> general(action));
        RowKind kind = fault.map(Row::kind).orElse(RowKind.ACTION);
        String count = Counts.of(action.operators().size(), "instance");
        if (filter.isEmpty()) {
            String note = fault.map(row -> row.label() + (action.operators().isEmpty() ? "" : "; " + count + " left"))
                    .orElse(count);
            boolean open = rows.isEmpty() || kind == RowKind.ERROR;
            rows.add(new ActionRow(
                    action.symbol(),
                    kind,
                    note.toLowerCase(Locale.ROOT),
                    open,
                    later -> withLead(lead, instances(action, later))));
            return;
        }
        List<Row> found = instances(action, cancellation);
        matches += found.size();
        if (!found.isEmpty()
                || fault.isPresent() && filter.matches(action.symbol().name())) {
            rows.add(new ActionRow(
                    action.symbol(),
                    kind,
                    String.format(Locale.ROOT, "%,d of %s", found.size(), count),
                    true,
                    later -> withLead(lead, found)));
        }
    }

    /**
     * The row of the action's general operator. Its lines are derived later, so a filter can match only the action's
     * name.
     */
    private Optional<Row> general(CompiledAction action) {
        return filter.matches(action.symbol().name())
                ? Optional.of(GeneralRow.pending(analysis, action.symbol()))
                : Optional.empty();
    }

    private static List<Row> withLead(Optional<Row> lead, List<Row> instances) {
        return Stream.concat(lead.stream(), instances.stream()).toList();
    }

    private List<Row> instances(CompiledAction action, Cancellation cancellation) {
        Map<Atom, Filter> found = new LinkedHashMap<>();
        for (Operator operator : action.operators()) {
            cancellation.check();
            Filter rest = filter.isEmpty()
                    ? filter
                    : filter.without(operator.instance().toString());
            if (rest.isEmpty() || form.hasMatch(action, operator, rest)) {
                found.put(operator.instance(), rest);
            }
        }
        List<Row> instances = new ArrayList<>();
        found.forEach((instance, rest) -> {
            boolean open = instances.isEmpty() || !rest.isEmpty() && found.size() <= FEW_MATCHES;
            instances.add(new InstanceRow(action, compilation.costs(), instance, form, rest, open));
        });
        return instances;
    }

    /** Why some or all of an action's instances are missing. */
    private Optional<Row> fault(CompiledAction action) {
        for (Finding finding : compilation.findings()) {
            if (finding instanceof Finding.ContradictoryEffects clash
                    && clash.action().equals(action.symbol())) {
                String others = clash.count() > 1 ? String.format(Locale.ROOT, " and %,d more", clash.count() - 1) : "";
                return Optional.of(new LazyRow(
                        RowKind.ERROR,
                        "Contradictory effects",
                        "in " + clash.instance() + others,
                        "no outcome is possible",
                        Optional.empty(),
                        true,
                        later -> origins.witness(clash, later)));
            }
        }
        if (!action.operators().isEmpty()) {
            return Optional.empty();
        }
        String label = "Never executable";
        if (action.instanceCount().signum() == 0) {
            return Optional.of(new TextRow(RowKind.WARNING, label, "as its declaration allows no instance", ""));
        }
        Finding.NeverExecutable never = compilation.findings().stream()
                .flatMap(finding -> finding instanceof Finding.NeverExecutable found
                                && found.action().equals(action.symbol())
                        ? Stream.of(found)
                        : Stream.empty())
                .findFirst()
                .orElseGet(() -> new Finding.NeverExecutable(action.symbol(), Optional.empty()));
        return Optional.of(new LazyRow(
                RowKind.WARNING,
                label,
                never.forbidden().isPresent() ? "as every outcome breaks a constraint" : whyUnstarted(action),
                "",
                Optional.empty(),
                true,
                later -> origins.witness(never, later)));
    }

    private String whyUnstarted(CompiledAction action) {
        return compilation
                        .costs()
                        .asWritten(action.symbol().pattern())
                        .quantities()
                        .isEmpty()
                ? "as no legal state satisfies its precondition"
                : "as no instance has both a cost and a precondition that can hold";
    }

    private String summary() {
        if (compilation.actions().isEmpty()) {
            return "The domain has no actions yet.";
        }
        int uncounted = compilation.actions().size() - countedActions;
        String instances = Counts.of(instanceCount, "instance")
                + (uncounted == 0 ? "" : ", besides those of " + Counts.of(uncounted, "large action"));
        if (!filter.isEmpty()) {
            return rows.isEmpty()
                    ? "Nothing matches the filter."
                    : String.format(Locale.ROOT, "The filter leaves %,d of %s.", matches, instances);
        }
        return Counts.of(rows.size(), "action") + ", " + instances + "." + derivedFluents();
    }

    private String derivedFluents() {
        List<String> names =
                compilation.derivedAtoms().stream().map(Atom::symbol).distinct().toList();
        return names.isEmpty() ? "" : " Derived, and so in no list: " + Phrases.list(names) + ".";
    }

    private String contradictions() {
        long count = compilation.findings().stream()
                .filter(Finding.ContradictoryEffects.class::isInstance)
                .count();
        return count == 0 ? "" : " Contradictory effects in " + Counts.of(count, "action") + ".";
    }
}
