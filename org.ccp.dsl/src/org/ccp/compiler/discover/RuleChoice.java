package org.ccp.compiler.discover;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccp.compiler.discover.Induction.Obligation;
import org.ccp.compiler.generalize.ProvedAction;
import org.ccp.compiler.generalize.ProvedDomain;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;

/** Picks the few proved conjectures that save effects, and those that their proofs cannot do without. */
final class RuleChoice {
    private final ProvedDomain domain;
    private final Induction induction;
    private final Predicate<Statement> editable;
    private final boolean dropsAdds;
    private final Map<Conjecture, Set<FoundRule>> chosen = new LinkedHashMap<>();
    private final Map<Statement.Effect, Optional<Statement>> dropped = new LinkedHashMap<>();
    private final List<Obligation> derivations = new ArrayList<>();
    private List<Conjecture> proved;

    /** @param dropsAdds whether rules that make atoms true may be used; only they can close a cycle */
    RuleChoice(ProvedDomain domain, Induction induction, Predicate<Statement> editable, boolean dropsAdds) {
        this.domain = domain;
        this.induction = induction;
        this.editable = editable;
        this.dropsAdds = dropsAdds;
    }

    /** Empty if no effect can go. */
    Optional<Extraction> among(List<Conjecture> conjectures) {
        proved = induction.provable(conjectures);
        chooseDefinitions();
        for (ProvedAction action : domain.actions()) {
            effects()
                    .filter(effect -> effect.action()
                                    .symbol()
                                    .equals(action.operator().action().name())
                            && editable.test(effect)
                            && !dropped.containsKey(effect))
                    .forEach(effect -> tryToDrop(effect, action));
        }
        Set<Conjecture> saving = Set.copyOf(chosen.keySet());
        if (dropped.isEmpty() || !addSupport()) {
            return Optional.empty();
        }
        List.copyOf(chosen.keySet()).stream()
                .filter(conjecture -> !saving.contains(conjecture))
                .forEach(this::removeIfNeedless);
        List<Conjecture> inOrder = proved.stream().filter(chosen::containsKey).toList();
        return Optional.of(new Extraction(
                inOrder.stream()
                        .flatMap(conjecture -> conjecture.definition().stream())
                        .toList(),
                inOrder.stream()
                        .flatMap(conjecture -> conjecture.forms().stream().filter(chosen.get(conjecture)::contains))
                        .toList(),
                dropped));
    }

    private Stream<Statement.Effect> effects() {
        return domain.description().statements(Statement.Effect.class).stream();
    }

    private List<Statement.Law> lawsOn(Conjecture definition) {
        return domain.description().statements(Statement.Law.class).stream()
                .filter(law -> definition
                        .defined()
                        .equals(Optional.of(law.head().atom().symbol())))
                .toList();
    }

    /** A definition saves all effects on its fluent. Of two equally good ones, the later fluent is defined by the earlier. */
    private void chooseDefinitions() {
        List<Symbol> symbols = domain.description().symbols();
        List<Conjecture> definitions = proved.stream()
                .filter(conjecture -> conjecture.definition().isPresent())
                .filter(definition -> lawsOn(definition).stream()
                        .allMatch(law -> law instanceof Statement.Effect && editable.test(law)))
                .sorted(Comparator.<Conjecture>comparingInt(
                                definition -> lawsOn(definition).size())
                        .thenComparingInt(definition -> symbols.indexOf(
                                domain.description().symbol(definition.defined().orElseThrow())))
                        .reversed())
                .toList();
        List<Conjecture> taken = new ArrayList<>();
        for (Conjecture definition : definitions) {
            if (taken.stream().noneMatch(other -> mentions(definition, other) || mentions(other, definition))) {
                taken.add(definition);
                if (!provableWith(taken).containsAll(taken)) {
                    taken.remove(definition);
                }
            }
        }
        proved = provableWith(taken);
        for (Conjecture definition : taken) {
            chosen.put(definition, Set.of());
            lawsOn(definition)
                    .forEach(law -> dropped.put(
                            (Statement.Effect) law, definition.definition().map(Statement.class::cast)));
        }
    }

    private static boolean mentions(Conjecture user, Conjecture definition) {
        return user.fluents().contains(definition.defined().orElseThrow());
    }

    /** What is left if just these definitions are made. No rule may then be about their fluents. */
    private List<Conjecture> provableWith(List<Conjecture> definitions) {
        return induction.provable(proved.stream()
                .filter(conjecture -> definitions.contains(conjecture)
                        || conjecture.definition().isEmpty()
                                && definitions.stream().noneMatch(definition -> mentions(conjecture, definition)))
                .toList());
    }

    private void tryToDrop(Statement.Effect effect, ProvedAction action) {
        if (induction.meets(derivation(effect, action, List.of()), List.of())) {
            dropped.put(effect, Optional.empty());
            return;
        }
        if (effect.head().positive() && !dropsAdds) {
            return;
        }
        for (Statement.Rule rule : domain.description().statements(Statement.Rule.class)) {
            if (dropsAdds
                    && concludes(rule, effect)
                    && induction.meets(derivation(effect, action, List.of(rule)), List.of())) {
                dropped.put(effect, Optional.of(rule));
                return;
            }
        }
        for (Conjecture conjecture : proved.stream()
                .sorted(Comparator.comparing(each -> !chosen.containsKey(each)))
                .toList()) {
            for (FoundRule form : conjecture.forms()) {
                if (concludes(form.rule(), effect) && !closesCycle(form.rule()) && isSetOff(form.rule(), action)) {
                    Obligation derivation = derivation(effect, action, List.of(form.rule()));
                    if (induction.meets(derivation, proved)) {
                        derivations.add(derivation);
                        chosen.computeIfAbsent(conjecture, key -> new HashSet<>())
                                .add(form);
                        dropped.put(effect, Optional.of(form.rule()));
                        return;
                    }
                }
            }
        }
    }

    private static boolean concludes(Statement.Rule rule, Statement.Effect effect) {
        return rule.head().positive() == effect.head().positive()
                && rule.head().atom().symbol().equals(effect.head().atom().symbol());
    }

    /** A rule that held before can only change something if the action adds an atom of its condition. */
    private static boolean isSetOff(Statement.Rule rule, ProvedAction action) {
        Set<String> causes = Conjecture.symbolsIn(List.of(rule.condition()));
        return action.operator().effects().stream()
                .anyMatch(other -> other.literal().positive()
                        && causes.contains(other.literal().atom().symbol()));
    }

    /** Whether the rule would make a fluent true that a chosen rule for one of its own causes rests on. */
    private boolean closesCycle(Statement.Rule rule) {
        return rule.head().positive()
                && chosen.values().stream()
                        .flatMap(Set::stream)
                        .map(FoundRule::rule)
                        .anyMatch(other -> other != rule
                                && other.head().positive()
                                && Conjecture.symbolsIn(List.of(other.condition()))
                                        .contains(rule.head().atom().symbol())
                                && Conjecture.symbolsIn(List.of(rule.condition()))
                                        .contains(other.head().atom().symbol()));
    }

    private static Obligation derivation(Statement.Effect effect, ProvedAction action, List<Statement.Rule> rules) {
        return new Obligation(
                action,
                action.needs(effect, rules),
                Conjecture.symbolsIn(rules.stream()
                        .flatMap(rule -> rule.expressions().stream())
                        .toList()));
    }

    private List<Obligation> obligationsOf(Collection<Conjecture> conjectures) {
        return Stream.concat(
                        derivations.stream(),
                        conjectures.stream().map(induction::stepsOf).flatMap(List::stream))
                .toList();
    }

    /** Adds what the proofs need, and then what those additions need. Returns false if some proof is out of reach. */
    private boolean addSupport() {
        Deque<Obligation> open = new ArrayDeque<>(obligationsOf(chosen.keySet()));
        while (!open.isEmpty()) {
            Obligation obligation = open.remove();
            if (induction.meets(obligation, chosen.keySet())) {
                continue;
            }
            List<Conjecture> needed = new ArrayList<>(induction.relevantTo(obligation, proved));
            if (!induction.meets(obligation, needed)) {
                return false;
            }
            for (Conjecture spare : Lists.reverse(List.copyOf(needed))) {
                if (!chosen.containsKey(spare)
                        && induction.meets(
                                obligation,
                                needed.stream().filter(other -> other != spare).toList())) {
                    needed.remove(spare);
                }
            }
            needed.removeIf(chosen::containsKey);
            for (Conjecture support : needed) {
                chosen.put(support, new HashSet<>(Set.of(bestForm(support))));
                open.addAll(induction.stepsOf(support));
            }
        }
        return true;
    }

    /** Any form would do. One reads best if it shares its cause with a chosen rule, or if some action adds its cause. */
    private FoundRule bestForm(Conjecture support) {
        Set<Expression> causes = chosen.values().stream()
                .flatMap(Set::stream)
                .map(form -> form.rule().condition())
                .collect(Collectors.toSet());
        return Collections.min(
                support.forms(),
                Comparator.<FoundRule, Boolean>comparing(
                                form -> !causes.contains(form.rule().condition()))
                        .thenComparing(
                                form -> domain.actions().stream().noneMatch(action -> isSetOff(form.rule(), action))));
    }

    private void removeIfNeedless(Conjecture support) {
        List<Conjecture> rest =
                chosen.keySet().stream().filter(other -> other != support).toList();
        if (obligationsOf(rest).stream().allMatch(obligation -> induction.meets(obligation, rest))) {
            chosen.remove(support);
        }
    }
}
