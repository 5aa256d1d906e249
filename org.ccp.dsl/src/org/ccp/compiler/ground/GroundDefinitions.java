package org.ccp.compiler.ground;

import com.google.common.graph.MutableGraph;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.CircuitCopier;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.StrongComponents;

/** Gives each complex atom the circuit literal of its definition. */
final class GroundDefinitions {
    private final Vocabulary vocabulary;
    private final Target target;
    private final int[] literalOfAtom;

    /** The target must read its atoms' literals from the array, which this class fills in. */
    GroundDefinitions(Vocabulary vocabulary, Target target, int[] literalOfAtom) {
        this.vocabulary = vocabulary;
        this.target = target;
        this.literalOfAtom = literalOfAtom;
    }

    /** The groups that this one needs must have been defined before. */
    void define(DefinitionOrder.DefinitionGroup group) {
        LimitException.locate(group.members().get(0).span(), () -> {
            if (group.recursive()) {
                defineRecursive(group);
            } else {
                bodyLiterals(group.members().get(0), target).forEach((atom, literal) -> literalOfAtom[atom] = literal);
            }
        });
    }

    /** Maps the number of each atom that the definition covers to the literal of its body. */
    private Map<Integer, Integer> bodyLiterals(Statement.Definition definition, Target into) {
        TemplateBuilder builder = new TemplateBuilder(vocabulary, definition);
        Template body = builder.template(definition.body());
        Grounding grounding = builder.start(into);
        AtomTable atoms = vocabulary.atoms();
        AtomTable.Block block = atoms.block(definition.head().symbol());
        Map<Integer, Integer> literals = new LinkedHashMap<>();
        for (int atom = block.start(); atom < block.end(); atom++) {
            if (atoms.isLegal(atom)) {
                int[] arguments = atoms.arguments(atom);
                for (int slot = 0; slot < arguments.length; slot++) {
                    grounding.bind(slot, arguments[slot]);
                }
                literals.put(atom, body.ground(grounding));
            }
        }
        return literals;
    }

    /** Grounds the bodies once, in a circuit of their own, and then solves the atoms that need each other together. */
    private void defineRecursive(DefinitionOrder.DefinitionGroup group) {
        Circuit bodies = new Circuit();
        Map<Integer, Integer> variableLiterals = new HashMap<>();
        Target open = new Target(
                bodies, atom -> variableLiterals.computeIfAbsent(atom, bodies::variable), target.cancellation());
        Map<Integer, Integer> bodyLiteralOfAtom = new LinkedHashMap<>();
        group.members().forEach(definition -> bodyLiteralOfAtom.putAll(bodyLiterals(definition, open)));
        MutableGraph<Integer> needs = StrongComponents.newGraph();
        bodyLiteralOfAtom.forEach((atom, bodyLiteral) -> {
            target.cancellation().check();
            needs.addNode(atom);
            bodies.labels(bodyLiteral).stream()
                    .filter(bodyLiteralOfAtom::containsKey)
                    .forEach(needed -> needs.putEdge(needed, atom));
        });
        StrongComponents.of(needs).forEach(atoms -> solve(atoms, bodies, bodyLiteralOfAtom));
    }

    /**
     * Starts with the atoms false, and applies their definitions over and over. In any state, each round before the
     * fixpoint makes another atom true, so as many rounds as there are atoms reach it.
     */
    private void solve(Set<Integer> atoms, Circuit bodies, Map<Integer, Integer> bodyLiteralOfAtom) {
        atoms.forEach(atom -> literalOfAtom[atom] = Circuit.FALSE);
        boolean changed = true;
        for (int round = 0; round < atoms.size() && changed; round++) {
            target.cancellation().check();
            CircuitCopier copier = new CircuitCopier(
                    bodies,
                    target.circuit(),
                    node -> bodies.isVariable(node) ? literalOfAtom[bodies.label(node)] : CircuitCopier.COPY);
            Map<Integer, Integer> nextLiterals = new HashMap<>();
            atoms.forEach(atom -> nextLiterals.put(atom, copier.of(bodyLiteralOfAtom.get(atom))));
            changed = atoms.stream().anyMatch(atom -> literalOfAtom[atom] != nextLiterals.get(atom));
            nextLiterals.forEach((atom, literal) -> literalOfAtom[atom] = literal);
        }
    }
}
