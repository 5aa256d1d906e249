package org.ccp.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Argument;
import org.ccp.dsl.ccp.Arithmetic;
import org.ccp.dsl.ccp.Comparison;
import org.ccp.dsl.ccp.HeadedStatement;
import org.ccp.dsl.ccp.Member;
import org.ccp.dsl.ccp.Quantifier;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.scoping.Meaning.Binding;
import org.ccp.dsl.scoping.Meaning.VariableMeaning;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.StatementArgument;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The names in one statement, found in a single walk. Every list is in the order of the text. */
public final class StatementScope {
    private final Types types;
    private final List<Reference> references = new ArrayList<>();
    private final List<Application> atoms = new ArrayList<>();
    private final List<Quantifier> quantifiers = new ArrayList<>();
    private final List<VariableMeaning> variables = new ArrayList<>();
    private final Map<Argument, Meaning> meanings = new LinkedHashMap<>();
    private final Map<String, VariableUses> visible = new HashMap<>();

    /** A variable, with the modifiable list of which its {@code occurrences} are a read-only view. */
    private record VariableUses(VariableMeaning variable, List<Argument> arguments) {}

    StatementScope(SourceStatement statement, Types types) {
        this.types = types;
        for (Argument parameter : parameters(statement)) {
            occur(parameter, visible.computeIfAbsent(parameter.getName(), name -> newVariable(Binding.PARAMETER)));
        }
        // The model lists inherited features first, but the table has the arguments in the order of the text.
        for (StatementArgument argument :
                Keyword.of(statement).map(Keyword::arguments).orElse(List.of())) {
            Object content = statement.eGet(statement.eClass().getEStructuralFeature(argument.feature()));
            for (Object node : content instanceof List<?> many ? many : Collections.singletonList(content)) {
                if (node instanceof EObject child) {
                    walk(child);
                }
            }
        }
    }

    /** The arguments that bind a variable for the whole statement. */
    public static List<Argument> parameters(SourceStatement statement) {
        if (statement instanceof SymbolDeclaration symbol) {
            return symbol.getParameters();
        }
        return statement instanceof HeadedStatement headed
                ? EcoreUtil2.typeSelect(headed.getHead().getArguments(), Argument.class)
                : List.of();
    }

    public List<Reference> references() {
        return Collections.unmodifiableList(references);
    }

    public List<Application> atoms() {
        return Collections.unmodifiableList(atoms);
    }

    public List<Quantifier> quantifiers() {
        return Collections.unmodifiableList(quantifiers);
    }

    public List<VariableMeaning> variables() {
        return Collections.unmodifiableList(variables);
    }

    public List<VariableMeaning> freeVariables() {
        return variables.stream()
                .filter(variable -> variable.binding() == Binding.FREE)
                .toList();
    }

    public Map<Argument, Meaning> meanings() {
        return Collections.unmodifiableMap(meanings);
    }

    private void walk(EObject node) {
        if (node instanceof Reference reference) {
            references.add(reference);
        } else if (node instanceof Argument argument) {
            resolve(argument);
        } else if (node instanceof Quantifier quantifier) {
            quantify(quantifier);
        } else if (!Formulas.isAmount(node)) {
            if (node instanceof Application atom) {
                atoms.add(atom);
            }
            for (EObject child : node.eContents()) {
                walk(child);
            }
        }
    }

    private void quantify(Quantifier quantifier) {
        quantifiers.add(quantifier);
        references.add(quantifier.getType());
        String name = quantifier.getVariable().getName();
        VariableUses bound = newVariable(Binding.QUANTIFIER);
        occur(quantifier.getVariable(), bound);
        VariableUses hidden = visible.put(name, bound);
        walk(quantifier.getBody());
        visible.compute(name, (key, inner) -> hidden);
    }

    private void resolve(Argument argument) {
        if (meanings.containsKey(argument)) {
            return;
        }
        String name = argument.getName();
        Optional<Member> listing = types.listing(name);
        if (visible.containsKey(name) || listing.isEmpty() && !Names.isNumber(name)) {
            occur(argument, visible.computeIfAbsent(name, key -> newVariable(Binding.FREE)));
        } else if (listing.isPresent()) {
            meanings.put(argument, new Meaning.Listed(listing.get()));
        } else {
            meanings.put(
                    argument,
                    isComputed(argument) && Names.isNumeral(name)
                            ? new Meaning.ComputedValue()
                            : new Meaning.UnlistedNumber());
        }
    }

    /** Whether the argument stands in arithmetic or in a comparison of numbers. */
    static boolean isComputed(Argument argument) {
        return argument.eContainer() instanceof Arithmetic
                || argument.eContainer() instanceof Comparison pair && Formulas.comparesNumbers(pair);
    }

    private VariableUses newVariable(Binding binding) {
        List<Argument> arguments = new ArrayList<>();
        VariableMeaning variable = new VariableMeaning(binding, Collections.unmodifiableList(arguments));
        variables.add(variable);
        return new VariableUses(variable, arguments);
    }

    private void occur(Argument argument, VariableUses occurrences) {
        occurrences.arguments().add(argument);
        meanings.put(argument, occurrences.variable());
    }
}
