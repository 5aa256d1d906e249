package org.ccp.compiler.model;

/**
 * One spelling for each operator, without spaces around it.
 *
 * @param separator what stands between two arguments, spaces included
 */
public record Notation(
        String not,
        String and,
        String or,
        String implies,
        String iff,
        String notEqual,
        String forall,
        String exists,
        String separator) {

    /** Plain {@code .ccp} text. */
    public static final Notation PLAIN = new Notation("-", "&", "|", "->", "<->", "!=", "forall", "exists", ", ");

    /** Plain text whose atoms hold no spaces. */
    public static final Notation COMPACT = new Notation("-", "&", "|", "->", "<->", "!=", "forall", "exists", ",");

    /** The spelling of the listings in section 5 of the paper. */
    public static final Notation PAPER = new Notation("-", "&", "\\/", "->", "<->", "!=", "forall", "exists", ", ");
}
