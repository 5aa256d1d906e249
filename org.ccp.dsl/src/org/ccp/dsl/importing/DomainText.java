package org.ccp.dsl.importing;

import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.dsl.syntax.Scanner;

/** Writes a PDDL domain as {@code .ccp}. */
final class DomainText {
    private final ReadDomain domain;
    private final Glossary glossary;
    private final TypeHierarchy hierarchy;
    private final Map<String, ReadRelation> relations = new LinkedHashMap<>();
    /** The combinations of types that list one object, in the domain or in a problem. */
    private final Set<Set<String>> kinds = new LinkedHashSet<>();

    private final boolean hasCosts;
    private final CcpText body = new CcpText();
    private final Set<String> listingTypes = new HashSet<>();
    private final Set<String> declaredTypes = new HashSet<>();

    DomainText(ReadDomain domain, List<ReadProblem> problems) {
        this.domain = domain;
        glossary = domain.glossary();
        hierarchy = glossary.hierarchy;
        glossary.relations().forEach(relation -> relations.put(relation.name(), relation));
        Stream.concat(Stream.of(glossary.constants), problems.stream().map(ReadProblem::objects))
                .forEach(objects -> objects.all().forEach(object -> kinds.add(objects.kindOf(object, hierarchy))));
        hasCosts = domain.actions().stream().anyMatch(action -> !action.price().equals(Schema.Price.FREE))
                || problems.stream().anyMatch(ReadProblem::minimizesCost);
    }

    /** Returns the text. After that, {@link #target} describes it. */
    String write(PddlFile file) {
        writeRelations();
        domain.derivedRules().stream()
                .collect(Collectors.groupingBy(DerivedRule::predicate, LinkedHashMap::new, Collectors.toList()))
                .forEach((predicate, rules) -> writeDefinition(relations.get(predicate), rules));
        domain.actions().forEach(this::writeAction);
        CcpText text = new CcpText().lines(file.opening()).paragraph();
        ObjectTable objects = writeTypes(text.lines(file.remarksOn(":types", ":constants")));
        text.paragraph().lines(file.remarksOn(":predicates", ":functions"));
        body.raw().lines().forEach(text::line);
        new SampleFacts(domain, objects).write(text);
        return text.paragraph().lines(file.remarks().takeRest()).formatted();
    }

    /** What a problem file must know about the domain file. */
    DomainTarget target(String path) {
        List<String> statics = domain.statics().stream().map(ReadRelation::name).toList();
        return new DomainTarget(path, glossary, declaredTypes, listingTypes, statics, hasCosts);
    }

    /** Returns the objects that the types list. */
    private ObjectTable writeTypes(CcpText text) {
        Set<String> words = new HashSet<>();
        String code = body.raw();
        Scanner.scan(code).stream()
                .filter(token -> !token.kind().isHidden())
                .forEach(token -> words.add(token.text(code)));
        ObjectTable objects =
                SampleObjects.of(domain, kinds, words.stream().map(Sexp::fold).collect(Collectors.toSet()));
        ListMultimap<String, String> listings = objects.listings(hierarchy);
        List<String> types = new ArrayList<>(hierarchy.inOrder());
        String root = hierarchy.root();
        if (words.contains(root) || listings.containsKey(root)) {
            types.add(root);
        }
        if (types.stream()
                .flatMap(type -> listings.get(type).stream())
                .anyMatch(Predicate.not(glossary.constants.all()::contains))) {
            text.line("% Sample objects. Each problem file replaces them with its own.");
        }
        for (String type : types) {
            text.lines(glossary.typeRemarks.getOrDefault(type, List.of()));
            text.line(hierarchy.statement(type, listings.get(type)));
        }
        declaredTypes.addAll(types);
        listingTypes.addAll(listings.keySet());
        // A problem file keeps only the objects that some statement names.
        List<Expression> unnamed = glossary.constants.all().stream()
                .filter(Predicate.not(body.objects()::contains))
                .<Expression>map(constant -> new Expression.TypeTest(
                        Iterables.getLast(objects.typesOf(constant)), new Term.Constant(constant)))
                .filter(test -> types.contains(((Expression.TypeTest) test).type()))
                .toList();
        if (!unnamed.isEmpty()) {
            text.line("% Every problem has these objects too.").statement("Axiom", Expressions.and(unnamed));
        }
        return objects;
    }

    private void writeRelations() {
        Set<String> changed = domain.changed();
        for (ReadRelation relation : relations.values()) {
            String keyword = "Static";
            if (relation.isQuantity()) {
                keyword = "Quantity";
            } else if (glossary.defined.contains(relation.name())) {
                keyword = "Complex";
            } else if (changed.contains(relation.name())) {
                keyword = "Fluent";
            }
            body.lines(relation.remarks()).declaration(keyword, relation.name(), relation.parameters(), List.of());
        }
    }

    /** The rules of a derived predicate become the cases of one definition, about the variables of the first. */
    private void writeDefinition(ReadRelation predicate, List<DerivedRule> rules) {
        Atom head = ReadRelation.pattern(predicate.name(), rules.get(0).variables());
        Set<String> inUse = Sets.union(glossary.constants.all(), Set.copyOf(head.parameters()));
        List<Expression> cases = new ArrayList<>();
        body.paragraph();
        for (DerivedRule rule : rules) {
            Map<String, Term> values = new HashMap<>();
            List<Expression> conjuncts = new ArrayList<>();
            for (Symbol.Parameter variable : rule.variables()) {
                Term value = head.arguments().get(values.size());
                if (!hierarchy.includes(variable.type(), predicate.type(values.size()))) {
                    conjuncts.add(new Expression.TypeTest(variable.type(), value));
                }
                values.put(variable.name(), value);
            }
            conjuncts.add(Variables.substitute(rule.body(), values, inUse));
            cases.add(Expressions.and(conjuncts));
            body.lines(rule.remarks());
        }
        body.statement("Defined", head, Expressions.or(cases));
    }

    private void writeAction(Schema action) {
        Map<Boolean, List<Expression>> inSignature = Expressions.conjuncts(action.precondition()).stream()
                .collect(Collectors.partitioningBy(DomainText::isInequality));
        body.paragraph()
                .lines(action.remarks())
                .declaration("Action", action.name(), action.parameters(), inSignature.get(true))
                .statement("Precond", action.head(), Expressions.and(inSignature.get(false)));
        writeEffects(action);
        if (hasCosts) {
            List<String> summands = new ArrayList<>(
                    action.price().quantities().stream().map(body::spell).toList());
            if (summands.isEmpty() || action.price().number() > 0) {
                summands.add(Long.toString(action.price().number()));
            }
            body.statement("Cost", action.head(), String.join(" + ", summands));
        }
    }

    private static boolean isInequality(Expression formula) {
        return formula instanceof Expression.Not not
                && not.operand() instanceof Expression.Equal equal
                && !equal.left().equals(equal.right())
                && !Expressions.freeVariables(equal).isEmpty();
    }

    /** Literals with the same condition share a statement. */
    private void writeEffects(Schema action) {
        DeleteGuards guards = new DeleteGuards(action, glossary, this::mayOverlap);
        Map<Expression, List<Expression>> literals = new LinkedHashMap<>();
        Set<Atom> overruled = new LinkedHashSet<>();
        for (Schema.SchemaEffect effect : action.effects()) {
            Expression condition = guards.condition(effect);
            if (condition.equals(Expression.FALSE) && !effect.condition().equals(Expression.FALSE)) {
                overruled.add(effect.literal().atom());
            } else {
                literals.computeIfAbsent(typed(effect, condition), key -> new ArrayList<>())
                        .add(effect.literal().expression());
            }
        }
        literals.forEach((condition, conclusions) -> {
            if (condition.equals(Expression.TRUE)) {
                body.statement("Effect", action.head(), Expressions.and(conclusions));
            } else {
                body.statement("Effect", action.head(), condition, Expressions.and(conclusions));
            }
        });
        overruled.forEach(atom -> body.line("% The PDDL also deletes " + atom + ", but there the add wins."));
    }

    /** A free variable takes its type from its positions. One whose positions are all too wide gets a type test. */
    private Expression typed(Schema.SchemaEffect effect, Expression condition) {
        List<Expression> conjuncts = new ArrayList<>();
        for (Symbol.Parameter variable : effect.variables()) {
            Term own = new Term.Variable(variable.name());
            boolean isTyped = Stream.concat(Stream.of(effect.literal().atom()), Expressions.atoms(condition))
                    .anyMatch(atom -> IntStream.range(0, atom.arguments().size())
                            .anyMatch(position -> own.equals(atom.arguments().get(position))
                                    && hierarchy.includes(
                                            variable.type(),
                                            relations.get(atom.symbol()).type(position))));
            if (!isTyped) {
                conjuncts.add(new Expression.TypeTest(variable.type(), own));
            }
        }
        conjuncts.add(condition);
        return Expressions.and(conjuncts);
    }

    private boolean mayOverlap(String one, String other) {
        return !Collections.disjoint(hierarchy.within(one), hierarchy.within(other))
                || domain.predicateTypes().contains(one)
                || domain.predicateTypes().contains(other)
                || kinds.stream().anyMatch(types -> hierarchy.holds(one, types) && hierarchy.holds(other, types));
    }
}
