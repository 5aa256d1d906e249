package org.ccp.compiler.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.logic.Circuit;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Statement;
import org.ccp.compiler.objects.Signature;

/**
 * An action in the shape of STRIPS: its precondition is a conjunction of literals, and only its arguments decide which
 * effects it has. Most imported actions are like this. An instance is then two rows of <em>signed atoms</em>, and needs
 * no circuit. A signed atom is twice the atom's number, plus one if it is negated.
 */
public final class StripsAction {
    /** Each literal is compared with all the others, which is the quickest way only while they are few. */
    private static final int MOST_LITERALS = 500;

    private final AtomTable atoms;
    private final ArgumentTest possible;
    private final Template.Open[] precondition;
    private final GuardedEffect[] effects;

    /** The literal that an instance causes if its arguments pass the test. */
    record GuardedEffect(ArgumentTest guard, Template.Open head) {}

    private StripsAction(
            AtomTable atoms, ArgumentTest possible, List<Template.Open> precondition, List<GuardedEffect> effects) {
        this.atoms = atoms;
        this.possible = possible;
        this.precondition = precondition.toArray(Template.Open[]::new);
        this.effects = effects.toArray(GuardedEffect[]::new);
    }

    /**
     * Empty if the action has another shape, or is very long.
     *
     * @param condition the body of the precondition, with all else that an instance needs
     */
    static Optional<StripsAction> of(
            Vocabulary vocabulary, Statement.Precondition statement, Expression condition, List<GroundLaw> laws) {
        List<Expression> conjuncts = Expressions.conjuncts(condition);
        if (conjuncts.size() + laws.size() > MOST_LITERALS) {
            return Optional.empty();
        }
        Signature signature =
                vocabulary.universe().actionSignature(statement.action().symbol());
        List<GuardedEffect> effects = new ArrayList<>();
        laws.forEach(law -> law.asGuardedEffect(signature).ifPresent(effects::add));
        if (effects.size() < laws.size()) {
            return Optional.empty();
        }
        TemplateBuilder builder = new TemplateBuilder(vocabulary, statement);
        List<Template.Open> literals = new ArrayList<>();
        List<Template> others = new ArrayList<>();
        for (Expression conjunct : conjuncts) {
            Template template = builder.template(conjunct);
            if (template instanceof Template.Open literal && isLiteral(conjunct)) {
                literals.add(literal);
            } else {
                others.add(template);
            }
        }
        return ArgumentTest.of(new Template.JunctionTemplate(true, others))
                .map(possible -> new StripsAction(vocabulary.atoms(), possible, literals, effects));
    }

    private static boolean isLiteral(Expression formula) {
        return (formula instanceof Expression.Not not ? not.operand() : formula) instanceof Atom;
    }

    /** The precondition's distinct signed atoms, in the order of the text; empty if it is false in every state. */
    public Optional<int[]> precondition(int[] arguments) {
        if (!possible.passes(arguments)) {
            return Optional.empty();
        }
        int[] row = new int[precondition.length];
        int size = 0;
        for (Template.Open literal : precondition) {
            int signedAtom = signedAtom(literal, arguments);
            if (signedAtom == AtomTable.ILLEGAL ? literal.positive() : has(row, size, Circuit.not(signedAtom))) {
                return Optional.empty();
            }
            if (signedAtom != AtomTable.ILLEGAL && !has(row, size, signedAtom)) {
                row[size++] = signedAtom;
            }
        }
        return Optional.of(start(row, size));
    }

    /** The distinct signed atoms that the instance causes, in ascending order. */
    public int[] effects(int[] arguments) {
        int[] row = new int[effects.length];
        int size = 0;
        for (GuardedEffect effect : effects) {
            int signedAtom =
                    effect.guard().passes(arguments) ? signedAtom(effect.head(), arguments) : AtomTable.ILLEGAL;
            if (signedAtom != AtomTable.ILLEGAL && !has(row, size, signedAtom)) {
                int place = size++;
                for (; place > 0 && row[place - 1] > signedAtom; place--) {
                    row[place] = row[place - 1];
                }
                row[place] = signedAtom;
            }
        }
        return start(row, size);
    }

    /** The conjunction of distinct signed atoms. {@link Expressions#and} would hash them all to find repeats. */
    Expression conjunction(int[] signedAtoms) {
        Expression[] literals = new Expression[signedAtoms.length];
        for (int index = 0; index < literals.length; index++) {
            Atom atom = atoms.atom(Circuit.node(signedAtoms[index]));
            literals[index] = Circuit.isNegated(signedAtoms[index]) ? new Expression.Not(atom) : atom;
        }
        if (literals.length < 2) {
            return literals.length == 0 ? Expression.TRUE : literals[0];
        }
        return new Expression.And(List.of(literals));
    }

    /** Whether the signed atom is among the first {@code size} of the row. */
    public static boolean has(int[] row, int size, int signedAtom) {
        for (int index = 0; index < size; index++) {
            if (row[index] == signedAtom) {
                return true;
            }
        }
        return false;
    }

    private static int signedAtom(Template.Open literal, int[] arguments) {
        int atom = literal.block().number(Signature.valuesOf(literal.operands(), arguments));
        return atom == AtomTable.ILLEGAL ? atom : Circuit.signed(Circuit.literal(atom), literal.positive());
    }

    private static int[] start(int[] row, int size) {
        return size == row.length ? row : Arrays.copyOf(row, size);
    }
}
