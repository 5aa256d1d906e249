package org.ccp.compiler.ground;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.logic.Assignment;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Literal;

/** A value for each atom of a theory. The state need not be legal. Use it from one thread only. */
public final class State {
    private final GroundTheory theory;
    private final Assignment assignment;

    /** The state in which just these primitive and open static atoms are true. Higher numbers are ignored. */
    public State(GroundTheory theory, BitSet trueAtoms) {
        this.theory = theory;
        this.assignment =
                new Assignment(theory.circuit(), trueAtoms.get(0, theory.atoms().size()));
    }

    public BitSet trueAtomNumbers() {
        return assignment.trueLabels();
    }

    /** The true primitive and open static atoms. */
    public Set<Atom> trueAtoms() {
        Set<Atom> atoms = new LinkedHashSet<>();
        trueAtomNumbers().stream().forEach(atom -> atoms.add(theory.atoms().atom(atom)));
        return atoms;
    }

    public boolean value(int atom) {
        return assignment.holds(theory.literal(atom, true));
    }

    /** Whether a rule fires in this state that gives the primitive atom the value. */
    public boolean causes(int atom, boolean value) {
        return assignment.holds(theory.causeLiteral(atom, value));
    }

    /** The atom, or its negation if that is what holds. */
    public Literal literal(Atom atom) {
        return new Literal(atom, value(theory.atoms().number(atom)));
    }

    /** The value of an expression that has been through {@link Expansion}. */
    public boolean holds(Expression ground) {
        return Encoding.of(
                        ground,
                        theory.circuit(),
                        atom -> Circuit.constant(literal(atom).positive()))
                == Circuit.TRUE;
    }

    /** The value of a formula without free variables. */
    public boolean satisfies(Expression formula, Cancellation cancellation) {
        return GroundFormula.of(formula, Map.of(), theory.vocabulary(), target(cancellation)) == Circuit.TRUE;
    }

    /** A target that grounds each formula to a constant, which is the formula's value in this state. */
    public Target target(Cancellation cancellation) {
        return new Target(new Circuit(), atom -> Circuit.constant(value(atom)), cancellation);
    }

    public boolean keepsConstraints() {
        return assignment.holdsAll(theory.constraintLiterals());
    }

    /** Literals of primitive and open static atoms that together give a complex atom the value that it has here. */
    public List<Literal> grounds(int complexAtom) {
        BitSet atoms = new BitSet();
        addGrounds(Circuit.node(theory.literal(complexAtom, true)), new BitSet(), atoms);
        return atoms.stream()
                .mapToObj(atom -> literal(theory.atoms().atom(atom)))
                .toList();
    }

    private void addGrounds(int node, BitSet visitedNodes, BitSet atoms) {
        Circuit circuit = theory.circuit();
        if (circuit.isVariable(node)) {
            atoms.set(circuit.label(node));
        } else if (!visitedNodes.get(node)) {
            visitedNodes.set(node);
            // A true gate needs all its inputs, and a false one just one that is false.
            IntStream inputLiterals = Arrays.stream(circuit.inputs(node));
            (assignment.holds(Circuit.literal(node))
                            ? inputLiterals
                            : inputLiterals
                                    .filter(input -> !assignment.holds(input))
                                    .limit(1))
                    .forEach(input -> addGrounds(Circuit.node(input), visitedNodes, atoms));
        }
    }

    /** The numbers of the atoms that lack a value which a rule gives them. */
    public int[] disobeyedAtoms() {
        return Arrays.stream(theory.atoms().fluents())
                .filter(atom -> causes(atom, !value(atom)))
                .toArray();
    }
}
