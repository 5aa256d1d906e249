package org.ccp.dsl.ide.completion;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A bracket that is open at some point of a statement, and how far its content has got. */
final class Bracket {
    /** What the bracket holds. */
    enum BracketContent {
        STATEMENT,
        ARGUMENTS,
        QUANTIFIER,
        GROUP,
        SET
    }

    private final BracketContent content;
    private final String owner;
    private final Map<Integer, String> words = new HashMap<>();
    private final Map<String, String> quantified = new LinkedHashMap<>();
    private int index;

    Bracket(BracketContent content, String owner) {
        this.content = content;
        this.owner = owner;
    }

    BracketContent content() {
        return content;
    }

    /** The word before the bracket. */
    String owner() {
        return owner;
    }

    /** The number of commas so far. */
    int index() {
        return index;
    }

    /** The first word of an item; empty if it has none. */
    String word(int item) {
        return words.getOrDefault(item, "");
    }

    /** The variables, with their types, of the quantifiers whose bodies run to the end of the current item. */
    Map<String, String> quantified() {
        return quantified;
    }

    void add(String word) {
        words.putIfAbsent(index, word);
    }

    void nextItem() {
        index++;
        quantified.clear();
    }
}
