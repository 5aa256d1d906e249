package org.ccp.dsl.importing;

import com.google.common.collect.Iterables;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.SignedAtoms;
import org.ccp.compiler.model.StrongComponents;
import org.ccp.compiler.model.Symbol;

/** Reads the declarations, actions and derived predicates of a PDDL domain, and gives them their {@code .ccp} names. */
final class DomainReader {
    private final PddlFile file;
    private final ImportWarnings warnings;
    private final NameTable names = new NameTable();
    private final Map<String, String> relationNames = new HashMap<>();
    private final Glossary glossary;

    private DomainReader(PddlFile file, ImportWarnings warnings) {
        this.file = file;
        this.warnings = warnings;
        // In CCP a type cannot share its name with a relation. Problems name relations more often, so those come first.
        for (Sexp declaration : Iterables.concat(contents(":predicates"), contents(":functions"))) {
            if (!declaration.head().isEmpty()) {
                relationNames.computeIfAbsent(
                        declaration.head(),
                        key -> names.take(
                                NameTable.legalSymbol(declaration.item(0).word())));
            }
        }
        glossary = new Glossary(new TypeHierarchy(names, typeName(Glossary.ROOT)));
    }

    /** @param objects those of a problem, which stand in for constants that the domain uses but does not declare */
    static ReadDomain read(PddlFile file, Supplier<List<TypedName>> objects, ImportWarnings warnings) {
        return new DomainReader(file, warnings).read(objects);
    }

    private ReadDomain read(Supplier<List<TypedName>> objects) {
        readTypes();
        file.typedNames(":constants").forEach(this::addConstant);
        borrowConstants(objects);
        readRelations(":predicates", glossary.predicates);
        readRelations(":functions", glossary.functions);
        ConditionReader reader = new ConditionReader(glossary, glossary.constants, this::checkArgument);
        List<DerivedRule> derivedRules = new ArrayList<>();
        file.forEach(":derived", (previous, rule) -> derivedRules.add(derivedRule(rule, reader, previous)));
        checkStrata(derivedRules);
        List<Schema> actions = new ArrayList<>();
        NameTable actionNames = new NameTable();
        file.forEach(
                ":action",
                (previous, action) -> actions.add(new SchemaReader(glossary)
                        .read(
                                action,
                                actionName(action, actionNames),
                                reader,
                                file.remarks().take(previous, action))));
        return new ReadDomain(glossary, derivedRules, actions, Set.of());
    }

    private List<Sexp> contents(String keyword) {
        return file.sections(keyword).stream()
                .flatMap(section -> section.rest().stream())
                .toList();
    }

    private String typeName(String word) {
        String name = NameTable.legalSymbol(word);
        return names.take(names.isTaken(name) ? name + Glossary.TYPE_SUFFIX : name);
    }

    private void readTypes() {
        TypeHierarchy hierarchy = glossary.hierarchy;
        for (TypedName entry : file.typedNames(":types")) {
            String type = declareType(entry.name());
            for (Sexp parent : entry.types()) {
                String outer = declareType(parent);
                if (!outer.equals(hierarchy.root()) && hierarchy.includes(type, outer)) {
                    throw parent.fault("this makes the type " + entry.name().quoted() + " a subtype of itself");
                }
                hierarchy.include(outer, type);
            }
        }
    }

    private String declareType(Sexp name) {
        String type = glossary.types.computeIfAbsent(name.key(), key -> warnings.renamed(name, typeName(name.word())));
        glossary.hierarchy.add(type);
        return type;
    }

    private void addConstant(TypedName constant) {
        Sexp name = constant.name();
        warnings.renamed(name, glossary.constants.add(name.key(), name.word(), glossary.typesOf(constant)));
    }

    private void borrowConstants(Supplier<List<TypedName>> objects) {
        Map<String, Sexp> unknown = new HashMap<>();
        Iterables.concat(contents(":action"), contents(":derived"))
                .forEach(form -> form.arguments().forEach(word -> unknown.putIfAbsent(word.key(), word)));
        unknown.keySet().removeAll(glossary.constants.keys());
        if (unknown.isEmpty()) {
            return;
        }
        for (TypedName object : objects.get()) {
            Sexp use = unknown.get(object.name().key());
            if (use != null) {
                warnings.add(use, use.quoted() + " is no constant, but a problem declares it, so it becomes one");
                addConstant(object);
            }
        }
    }

    private void readRelations(String keyword, Map<String, ReadRelation> relations) {
        boolean isQuantity = relations == glossary.functions;
        for (Sexp section : file.sections(keyword)) {
            Sexp previous = section.item(0);
            for (TypedName entry :
                    TypedName.read(section.rest(), form -> form.name("a declaration such as (on ?x ?y)"))) {
                Sexp declaration = entry.name();
                for (Sexp type : entry.types()) {
                    if (!isQuantity) {
                        throw type.fault("a predicate has no type; only its variables do");
                    }
                    if (!"number".equals(type.key())) {
                        throw type.unsupported("functions whose values are objects");
                    }
                }
                if (!isQuantity || !Glossary.TOTAL_COST.equals(declaration.head())) {
                    declare(declaration, isQuantity, relations, file.remarks().take(previous, declaration));
                    previous = declaration;
                }
            }
        }
    }

    private void declare(
            Sexp declaration, boolean isQuantity, Map<String, ReadRelation> relations, List<String> remarks) {
        Sexp name = declaration.item(0);
        Set<String> taken = new HashSet<>();
        List<Symbol.Parameter> parameters = new ArrayList<>();
        for (TypedName variable : TypedName.variables(declaration.rest())) {
            String free = Variables.unused(
                    ConditionReader.variableName(variable.name()),
                    candidate -> !glossary.constants.all().contains(candidate) && taken.add(candidate));
            parameters.add(new Symbol.Parameter(free, glossary.range(variable)));
        }
        ReadRelation earlier = relations.get(name.key());
        if (earlier == null) {
            String own = relationNames.get(name.key());
            own = isQuantity && glossary.predicates.containsKey(name.key()) ? names.take(own) : own;
            relations.put(name.key(), new ReadRelation(warnings.renamed(name, own), parameters, isQuantity, remarks));
        } else if (earlier.parameters().size() == parameters.size()) {
            warnings.add(name, name.quoted() + " is declared twice");
            earlier.remarks().addAll(remarks);
        } else {
            throw name.fault(name.quoted() + " is declared twice, with different numbers of arguments");
        }
    }

    /** Planners ignore the types in a predicate's declaration, so an argument that does not fit is no error. */
    private void checkArgument(Sexp argument, ConditionReader.Use use) {
        if (!ArgumentTypes.fits(use.relation().type(use.position()), use, glossary.hierarchy)) {
            warnings.add(argument, ArgumentTypes.misfit(use) + "; the declaration is widened");
        }
    }

    private DerivedRule derivedRule(Sexp rule, ConditionReader outer, Sexp previous) {
        Sexp head = rule.requireSize(3, "(:derived (PREDICATE VARIABLES) CONDITION)")
                .item(1);
        Sexp name = head.name("a predicate with its variables");
        ConditionReader reader = outer.with(head.rest());
        List<Sexp> untyped = Stream.concat(Stream.of(name), head.rest().stream().filter(Sexp::isVariable))
                .toList();
        String predicate = new ConditionReader(glossary, glossary.constants, (argument, use) -> {})
                .with(head.rest())
                .atom(Sexp.list(head.input(), head.span(), untyped))
                .symbol();
        glossary.defined.add(predicate);
        return new DerivedRule(
                name,
                predicate,
                reader.variables(),
                reader.condition(rule.item(2)),
                file.remarks().take(previous, rule));
    }

    private static void checkStrata(List<DerivedRule> derivedRules) {
        MutableGraph<String> uses = StrongComponents.newGraph();
        for (DerivedRule rule : derivedRules) {
            Expressions.atoms(rule.body()).forEach(atom -> uses.putEdge(atom.symbol(), rule.predicate()));
        }
        Map<String, Set<String>> groups = new HashMap<>();
        StrongComponents.of(uses).forEach(group -> group.forEach(member -> groups.put(member, group)));
        for (DerivedRule rule : derivedRules) {
            if (SignedAtoms.of(rule.body())
                    .anyMatch(use -> !use.positive()
                            && groups.get(rule.predicate()).contains(use.atom().symbol()))) {
                throw rule.place()
                        .fault("the derived predicate " + rule.place().quoted() + " depends on its own negation");
            }
        }
    }

    private String actionName(Sexp action, NameTable actionNames) {
        if (action.rest().isEmpty()) {
            throw action.fault("the action has no name");
        }
        Sexp name = action.item(1).requireName("the action's name");
        String wanted = NameTable.legalSymbol(name.word());
        String free = actionNames.take(wanted);
        if (free.equals(wanted)) {
            return warnings.renamed(name, free);
        }
        warnings.add(name, "there is an action " + name.quoted() + " already, so this one becomes '" + free + "'");
        return free;
    }
}
