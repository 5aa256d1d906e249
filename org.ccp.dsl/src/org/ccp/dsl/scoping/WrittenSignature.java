package org.ccp.dsl.scoping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccp.dsl.ccp.Application;
import org.ccp.dsl.ccp.Comparison;
import org.ccp.dsl.ccp.Formula;
import org.ccp.dsl.ccp.SymbolDeclaration;
import org.ccp.dsl.ccp.TruthValue;
import org.ccp.dsl.ccp.TypeDeclaration;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Sources;

/** The conjuncts of a declaration's signature, sorted by what they are. */
public final class WrittenSignature {
    private final SymbolDeclaration symbol;
    private final List<Application> tests = new ArrayList<>();
    private final List<Comparison> inequalities = new ArrayList<>();
    private final List<Formula> others = new ArrayList<>();
    private final Map<String, List<Application>> testsByName = new HashMap<>();

    WrittenSignature(SymbolDeclaration symbol) {
        this.symbol = symbol;
        if (symbol.getSignature() != null) {
            Formulas.conjuncts(symbol.getSignature()).forEach(this::add);
        }
    }

    private void add(Formula conjunct) {
        if (conjunct instanceof Application test) {
            tests.add(test);
            if (test.getArguments().size() == 1) {
                String name = Sources.name(test.getArguments().get(0));
                testsByName.computeIfAbsent(name, key -> new ArrayList<>()).add(test);
            }
        } else if (conjunct instanceof Comparison comparison
                && comparison.isNegated()
                && !Formulas.comparesNumbers(comparison)) {
            inequalities.add(comparison);
        } else if (!(conjunct instanceof TruthValue truth && truth.isValue())) {
            others.add(conjunct);
        }
    }

    /** The atoms, which should all be type tests. */
    public List<Application> tests() {
        return List.copyOf(tests);
    }

    public List<Application> testsOf(String parameter) {
        return List.copyOf(testsByName.getOrDefault(parameter, List.of()));
    }

    public List<Comparison> inequalities() {
        return List.copyOf(inequalities);
    }

    /** The conjuncts that are neither atoms nor inequalities, and so are not allowed in a signature. */
    public List<Formula> others() {
        return List.copyOf(others);
    }

    /** The type of a position; empty unless the signature gives it exactly one. */
    public Optional<TypeDeclaration> type(int position) {
        List<Application> given = testsOf(symbol.getParameters().get(position).getName());
        return given.size() == 1 && given.get(0).getSymbol().getTarget() instanceof TypeDeclaration type
                ? Optional.of(type)
                : Optional.empty();
    }
}
