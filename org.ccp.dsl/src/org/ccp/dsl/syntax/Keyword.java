package org.ccp.dsl.syntax;

import java.util.Locale;
import java.util.Optional;

/** The words that start statements, each with the form of its statement. */
public enum Keyword {
    DOMAIN("Domain", "type, {objects}"),
    FLUENT("Fluent", "name(parameters), signature"),
    COMPLEX("Complex", "name(parameters), signature"),
    STATIC("Static", "name(parameters), signature"),
    ACTION("Action", "name(parameters), signature"),
    DEFINED("Defined", "fluent, formula"),
    PRECOND("Precond", "action, formula"),
    AXIOM("Axiom", "formula"),
    FACTS("Facts", "relation, {atoms}"),
    EFFECT("Effect", "action, condition, literal"),
    CAUSES("Causes", "condition, literal"),
    FUNCTIONAL("Functional", "atom, variable"),
    PROBLEM("Problem", "name, {atoms}, goal");

    private final String word;
    private final String lowerCase;
    private final String arguments;

    Keyword(String word, String arguments) {
        this.word = word;
        this.lowerCase = word.toLowerCase(Locale.ROOT);
        this.arguments = arguments;
    }

    /** The keyword with this spelling, capitalised or in lower case. */
    public static Optional<Keyword> of(String spelling) {
        for (Keyword keyword : values()) {
            if (keyword.word.equals(spelling) || keyword.lowerCase.equals(spelling)) {
                return Optional.of(keyword);
            }
        }
        return Optional.empty();
    }

    /** The capitalised spelling. */
    public String word() {
        return word;
    }

    /** The statement in outline, such as {@code Causes(condition, literal)}. */
    public String form() {
        return word + "(" + arguments + ")";
    }
}
