package org.ccp.compiler.ground;

import java.util.Arrays;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.Edges;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.TheoryStatements;
import org.ccp.compiler.objects.ObjectClasses;
import org.ccp.compiler.objects.Universe;

/**
 * The definitions, axioms and rules, which hold whatever the action, as one circuit about one state. Each variable is
 * labelled with its atom's number. A complex atom stands for the circuit literal of its definition. The theory does not
 * change once it is built.
 */
public final class GroundTheory {
    private final Vocabulary vocabulary;
    private final Circuit circuit = new Circuit();
    private final int[] literalOfAtom;
    /** Two circuit literals for each atom: the condition that causes it to be true, then the one for false. */
    private final int[] causeLiterals;

    private final int[] constraintLiterals;
    private final int[][] readerNodes;
    private final ObjectClasses symmetry;

    /** The description must be coherent. */
    public GroundTheory(Description description, Vocabulary vocabulary, Cancellation cancellation) {
        this.vocabulary = vocabulary;
        TheoryStatements statements = TheoryStatements.of(description);
        literalOfAtom = new int[vocabulary.atoms().size()];
        Arrays.setAll(literalOfAtom, circuit::variable);
        Target target = new Target(circuit, atom -> literalOfAtom[atom], cancellation);
        for (Statement.Definition definition : statements.definitions()) {
            LimitException.locate(definition.span(), () -> define(definition, target));
        }
        IntList requiredLiterals = new IntList();
        for (Statement.Axiom axiom : statements.axioms()) {
            TemplateBuilder builder = new TemplateBuilder(vocabulary, axiom);
            Template body = builder.template(axiom.body());
            LimitException.locate(
                    axiom.span(), () -> circuit.addConjuncts(body.ground(builder.start(target)), requiredLiterals));
        }
        causeLiterals = groundRules(statements, target);
        for (int index = 0; index < causeLiterals.length; index++) {
            int obeyedLiteral = circuit.or(Circuit.not(causeLiterals[index]), literal(index / 2, index % 2 == 0));
            if (obeyedLiteral != Circuit.TRUE) {
                requiredLiterals.add(obeyedLiteral);
            }
        }
        constraintLiterals = requiredLiterals.toArray();
        cancellation.check();
        readerNodes = findReaderNodes();
        symmetry = findSymmetry(statements);
    }

    private void define(Statement.Definition definition, Target target) {
        TemplateBuilder builder = new TemplateBuilder(vocabulary, definition);
        Template body = builder.template(definition.body());
        Grounding grounding = builder.start(target);
        AtomTable.Block block = atoms().block(definition.head().symbol());
        for (int atom = block.start(); atom < block.end(); atom++) {
            if (atoms().isLegal(atom)) {
                int[] arguments = atoms().arguments(atom);
                for (int slot = 0; slot < arguments.length; slot++) {
                    grounding.bind(slot, arguments[slot]);
                }
                literalOfAtom[atom] = body.ground(grounding);
            }
        }
    }

    /** The contents of {@link #causeLiterals}. */
    private int[] groundRules(TheoryStatements statements, Target target) {
        Edges conditionLiterals = new Edges();
        GroundLaw.Causes collector = (atom, positive, conditionLiteral) ->
                conditionLiterals.add(causeIndex(atom, positive), conditionLiteral);
        for (Statement.Rule rule : statements.rules()) {
            target.cancellation().check();
            LimitException.locate(
                    rule.span(), () -> new GroundLaw(vocabulary, rule).ground(new int[0], target, collector));
        }
        return Arrays.stream(conditionLiterals.bySource(2 * literalOfAtom.length))
                .mapToInt(circuit::or)
                .toArray();
    }

    private int[][] findReaderNodes() {
        Edges edges = new Edges();
        for (int node = 0; node < circuit.size(); node++) {
            if (!circuit.isVariable(node)) {
                for (int inputLiteral : circuit.inputs(node)) {
                    edges.add(inputLiteral, node);
                }
            }
        }
        return edges.bySource(2 * circuit.size());
    }

    private ObjectClasses findSymmetry(TheoryStatements statements) {
        Universe universe = vocabulary.universe();
        if (!vocabulary.uses(Shortcut.SYMMETRY)) {
            return vocabulary.declaredClasses().without(universe.everything());
        }
        return vocabulary.facts().split(vocabulary.declaredClasses().without(universe.named(statements.expressions())));
    }

    /** The index in {@link #causeLiterals} for an atom with a value. */
    private static int causeIndex(int atom, boolean positive) {
        return 2 * atom + (positive ? 0 : 1);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public AtomTable atoms() {
        return vocabulary.atoms();
    }

    /** The shared circuit. The caller must add nothing to it. */
    public Circuit circuit() {
        return circuit;
    }

    /** The circuit literal that says that the atom has the value. */
    public int literal(int atom, boolean value) {
        return Circuit.signed(literalOfAtom[atom], value);
    }

    /** Whether the atom's value is stored in a state. A complex atom's value is computed from the others instead. */
    public boolean isVariable(int atom) {
        return atoms().kind(atom) != Symbol.Category.COMPLEX;
    }

    /** The literal for the disjunction of the conditions of the rules that give the primitive atom the value. */
    public int causeLiteral(int atom, boolean value) {
        return causeLiterals[causeIndex(atom, value)];
    }

    /** The circuit literals that every legal state satisfies. */
    public int[] constraintLiterals() {
        return constraintLiterals;
    }

    /** The gates that have the literal as an input. */
    public int[] readerNodes(int literal) {
        return readerNodes[literal];
    }

    /** The classes of objects that the declarations, definitions, axioms, facts and rules do not tell apart. */
    public ObjectClasses symmetry() {
        return symmetry;
    }
}
