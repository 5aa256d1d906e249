package org.ccp.dsl.syntax;

/** A bracket that is open at some point of a statement, and how far its content has got. */
public final class Bracket {
    /** What the bracket holds. */
    public enum BracketContent {
        STATEMENT,
        ARGUMENTS,
        QUANTIFIER,
        GROUP,
        SET
    }

    private final BracketContent content;
    private final String owner;
    private final int offset;
    private final int tokenNumber;
    private int index;

    Bracket(BracketContent content, String owner, int offset, int tokenNumber) {
        this.content = content;
        this.owner = owner;
        this.offset = offset;
        this.tokenNumber = tokenNumber;
    }

    public BracketContent content() {
        return content;
    }

    /** The last word before the bracket. */
    public String owner() {
        return owner;
    }

    /** Where it stands in the text. */
    public int offset() {
        return offset;
    }

    /** How many tokens the walker had been given before it. */
    public int tokenNumber() {
        return tokenNumber;
    }

    /** The number of commas so far. */
    public int index() {
        return index;
    }

    void nextItem() {
        index++;
    }
}
