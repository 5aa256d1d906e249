package org.ccp.compiler.ground;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.LimitException;
import org.ccp.compiler.control.Shortcut;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.logic.Edges;
import org.ccp.compiler.logic.IntList;
import org.ccp.compiler.model.DefinitionOrder;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.TheoryStatements;
import org.ccp.compiler.objects.ObjectClasses;
import org.ccp.compiler.objects.Signature;
import org.ccp.compiler.objects.Universe;

/**
 * The definitions, axioms, rules and constraints, which hold whatever the action, as one circuit about one state. Each variable is
 * labelled with its atom's number. A complex atom stands for the circuit literal of its definition. The theory does not
 * change once it is built.
 */
public final class GroundTheory {
    private final Vocabulary vocabulary;
    private final Circuit circuit = new Circuit();
    private final int[] literalOfAtom;
    private final DefinitionOrder definitionOrder;
    private final GroundRules rules;
    private final Optional<RuleSupport> support;
    private final int[] lawLiterals;
    private final int[] constraintLiterals;
    private final int[] requiredLiterals;
    private final int[][] readerNodes;
    private final ObjectClasses symmetry;

    /** The description must be coherent and stratified, and define only fluents. */
    public GroundTheory(Description description, Vocabulary vocabulary, Cancellation cancellation) {
        this.vocabulary = vocabulary;
        TheoryStatements statements = TheoryStatements.of(description);
        literalOfAtom = new int[vocabulary.atoms().size()];
        Arrays.setAll(literalOfAtom, circuit::variable);
        Target target = new Target(circuit, atom -> literalOfAtom[atom], cancellation);
        definitionOrder = new DefinitionOrder(description);
        definitionOrder.groups().forEach(new GroundDefinitions(vocabulary, target, literalOfAtom)::define);
        IntList laws = groundAxioms(statements.axioms(), target);
        rules = new GroundRules(statements.rules(), vocabulary, target);
        for (int atom = 0; atom < literalOfAtom.length; atom++) {
            addObedience(atom, true, laws);
            addObedience(atom, false, laws);
        }
        lawLiterals = laws.toArray();
        constraintLiterals = groundConstraints(statements.constraints(), target);
        laws.addAll(constraintLiterals);
        requiredLiterals = laws.toArray();
        cancellation.check();
        readerNodes = findReaderNodes();
        symmetry = findSymmetry(statements);
        support = description.isFounded()
                ? Optional.of(new RuleSupport(statements.rules(), definitionOrder, vocabulary, cancellation))
                : Optional.empty();
    }

    private IntList groundAxioms(List<Statement.Axiom> axioms, Target target) {
        IntList conjunctLiterals = new IntList();
        for (Statement.Axiom axiom : axioms) {
            TemplateBuilder builder = new TemplateBuilder(vocabulary, axiom);
            Template body = builder.template(axiom.body());
            LimitException.locate(
                    axiom.span(), () -> circuit.addConjuncts(body.ground(builder.start(target)), conjunctLiterals));
        }
        return conjunctLiterals;
    }

    /** Requires the atom to have the value wherever a rule causes that. */
    private void addObedience(int atom, boolean value, IntList literals) {
        int obeyedLiteral = circuit.or(Circuit.not(causeLiteral(atom, value)), literal(atom, value));
        if (obeyedLiteral != Circuit.TRUE) {
            literals.add(obeyedLiteral);
        }
    }

    private int[] groundConstraints(List<Statement.Constraint> constraints, Target target) {
        IntList conjunctLiterals = new IntList();
        for (Statement.Constraint constraint : constraints) {
            TemplateBuilder builder = new TemplateBuilder(vocabulary, constraint);
            Template violation = builder.condition(constraint.violation(), new BitSet());
            LimitException.locate(
                    constraint.span(),
                    () -> circuit.addConjuncts(Circuit.not(violation.ground(builder.start(target))), conjunctLiterals));
        }
        return conjunctLiterals.toArray();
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
        // An action's signature matters only to that action, whose results must not depend on the others.
        List<Signature> ofStates = universe.signatures().stream()
                .filter(signature -> !signature.symbol().isAction())
                .toList();
        return vocabulary
                .facts()
                .split(ObjectClasses.declared(universe, ofStates).without(universe.named(statements.expressions())));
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
        return rules.causeLiteral(atom, value);
    }

    /** The circuit literals that every legal state satisfies. */
    public int[] requiredLiterals() {
        return requiredLiterals;
    }

    /** The required literals that come from axioms and rules. */
    public int[] lawLiterals() {
        return lawLiterals;
    }

    /** The required literals that come from constraints. */
    public int[] constraintLiterals() {
        return constraintLiterals;
    }

    /** Present if causation is founded. */
    public Optional<RuleSupport> support() {
        return support;
    }

    public boolean hasDerivedFluents() {
        return definitionOrder.hasDerived();
    }

    /** Whether the atom belongs to a derived fluent, whose changes no operator lists. */
    public boolean isDerived(int atom) {
        return !isVariable(atom) && definitionOrder.isDerived(atoms().atom(atom).symbol());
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
