package org.ccp.compiler.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ccp.compiler.control.Limit;
import org.ccp.compiler.model.Expression.Atom;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.objects.ObjectNumbers;
import org.ccp.compiler.objects.ObjectPermutation;
import org.ccp.compiler.objects.Signature;
import org.ccp.compiler.objects.Universe;

/**
 * Numbers the atoms of the fluents and the open statics, by declaration and then by arguments. A number is computed
 * from the arguments, so an atom that an inequality rules out has a number too, which stays unused.
 */
public final class AtomTable {
    public static final int ILLEGAL = -1;

    private final Universe universe;
    private final Map<String, Block> blocksBySymbol = new HashMap<>();
    private final Block[] blocksByAtom;
    private final int[] fluentAtoms;
    /** Filled on demand. Two threads may both build an entry, which does no harm. */
    private final Atom[] atoms;

    /** The numbers of one symbol's atoms. */
    record Block(Signature signature, int start, int end) {
        int number(int[] arguments) {
            int rank = 0;
            for (int index = 0; index < arguments.length; index++) {
                ObjectNumbers position = signature.position(index);
                int place = position.indexOf(arguments[index]);
                if (place < 0) {
                    return ILLEGAL;
                }
                rank = rank * position.size() + place;
            }
            return signature.keepsInequalities(arguments) ? start + rank : ILLEGAL;
        }
    }

    AtomTable(Universe universe, FactTable facts) {
        this.universe = universe;
        List<Block> blocks = new ArrayList<>();
        int size = 0;
        for (Signature signature : universe.signatures()) {
            Symbol symbol = signature.symbol();
            if (!symbol.isAction() && !facts.fixes(symbol.name())) {
                double count = 1;
                for (int index = 0; index < signature.arity(); index++) {
                    count *= signature.position(index).size();
                }
                Limit.ATOMS.check((long) (size + count), symbol.span());
                blocks.add(new Block(signature, size, size + (int) count));
                size += (int) count;
            }
        }
        atoms = new Atom[size];
        blocksByAtom = new Block[size];
        for (Block block : blocks) {
            blocksBySymbol.put(block.signature().symbol().name(), block);
            Arrays.fill(blocksByAtom, block.start(), block.end(), block);
        }
        fluentAtoms = IntStream.range(0, size)
                .filter(atom -> kind(atom) != Symbol.Category.STATIC && isLegal(atom))
                .toArray();
    }

    /** One more than the highest number. */
    public int size() {
        return atoms.length;
    }

    Block block(String symbol) {
        return blocksBySymbol.get(symbol);
    }

    /** The number of a ground atom, or {@link #ILLEGAL} if this table does not hold it. */
    public int number(Atom atom) {
        Block block = block(atom.symbol());
        return block == null || block.signature().arity() != atom.arguments().size()
                ? ILLEGAL
                : block.number(universe.arguments(atom));
    }

    /** The number of an atom of a fluent or an open static, or {@link #ILLEGAL}. */
    public int number(String symbol, int[] arguments) {
        return block(symbol).number(arguments);
    }

    /** The number of the atom with the same symbol and these arguments, or {@link #ILLEGAL}. */
    public int withArguments(int atom, int[] arguments) {
        return blocksByAtom[atom].number(arguments);
    }

    public Symbol.Category kind(int atom) {
        return blocksByAtom[atom].signature().symbol().kind();
    }

    public boolean isLegal(int atom) {
        Signature signature = blocksByAtom[atom].signature();
        return signature.symbol().inequalities().isEmpty() || signature.keepsInequalities(arguments(atom));
    }

    /** The numbers of the legal primitive and complex atoms. */
    public int[] fluents() {
        return fluentAtoms;
    }

    /** The object numbers of the atom's arguments. */
    public int[] arguments(int atom) {
        Block block = blocksByAtom[atom];
        int[] arguments = new int[block.signature().arity()];
        int rank = atom - block.start();
        for (int index = arguments.length - 1; index >= 0; index--) {
            ObjectNumbers position = block.signature().position(index);
            arguments[index] = position.get(rank % position.size());
            rank /= position.size();
        }
        return arguments;
    }

    /** The number of the atom that the permutation turns this one into. */
    public int renamed(int atom, ObjectPermutation permutation) {
        if (permutation.isIdentity()) {
            return atom;
        }
        int[] arguments = arguments(atom);
        for (int index = 0; index < arguments.length; index++) {
            arguments[index] = permutation.apply(arguments[index]);
        }
        return withArguments(atom, arguments);
    }

    public Atom atom(int atomNumber) {
        Atom atom = atoms[atomNumber];
        if (atom == null) {
            atom = universe.atom(blocksByAtom[atomNumber].signature().symbol().name(), arguments(atomNumber));
            atoms[atomNumber] = atom;
        }
        return atom;
    }
}
