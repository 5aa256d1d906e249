package org.ccp.compiler.firstorder;

/**
 * A term of a {@link Proposition}: an object or a variable, with the sorts that it may have. An object or a free
 * variable equals only itself, so no substitution can capture it.
 */
public final class Individual {
    private static final int CONSTANT = -1;
    private static final int FREE = 0;

    private final String name;
    private final String type;
    private final SortSet range;

    /**
     * For a bound variable, how deeply quantifiers are nested within its own, counting its own. Two bound variables are
     * equal if their levels are.
     */
    private final int level;

    private Individual(String name, String type, SortSet range, int level) {
        this.name = name;
        this.type = type;
        this.range = range;
        this.level = level;
    }

    /** An object that differs from every other that is made here. */
    public static Individual constant(String name, SortSet sort) {
        return new Individual(name, "", sort, CONSTANT);
    }

    /** A new variable. The name and the type are only suggestions for how to write it. */
    public static Individual variable(String name, String type, SortSet range) {
        return new Individual(name, type, range, FREE);
    }

    public String name() {
        return name;
    }

    /** The type that the author gave it, which may be wider than its range. */
    public String type() {
        return type;
    }

    public SortSet range() {
        return range;
    }

    public boolean isConstant() {
        return level == CONSTANT;
    }

    /** A new variable like this one, with another range. */
    public Individual over(SortSet other) {
        return variable(name, type, other);
    }

    /** A new variable like this one. */
    public Individual fresh() {
        return over(range);
    }

    Individual boundAt(int depth) {
        return new Individual(name, type, range, depth);
    }

    boolean isBound() {
        return level > FREE;
    }

    int level() {
        return level;
    }

    /**
     * A mask with one of 64 bits set. A proposition keeps the bits of all its terms, so a missing bit shows quickly
     * that it lacks this term.
     */
    long bit() {
        return 1L << hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return this == other || isBound() && other instanceof Individual bound && level == bound.level;
    }

    @Override
    public int hashCode() {
        return isBound() ? level : System.identityHashCode(this);
    }
}
