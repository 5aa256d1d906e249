package org.ccp.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.RuleCall;

/** A random text that an Xtext grammar allows, made by walking the grammar itself. */
final class RandomSentence {
    /** From this many words on, every choice is the one that ends the text soonest. */
    private static final int LONG_ENOUGH = 40;

    private final Random random;
    private final List<String> words = new ArrayList<>();

    RandomSentence(Grammar grammar, Random random) {
        this.random = random;
        while (words.isEmpty()) {
            derive(grammar.getRules().get(0).getAlternatives());
        }
    }

    List<String> words() {
        return words;
    }

    private void derive(AbstractElement element) {
        if (!GrammarUtil.isOptionalCardinality(element) || goesOn()) {
            do {
                deriveOnce(element);
            } while (GrammarUtil.isMultipleCardinality(element) && goesOn());
        }
    }

    private boolean goesOn() {
        return words.size() < LONG_ENOUGH && random.nextInt(4) == 0;
    }

    private void deriveOnce(AbstractElement element) {
        if (element instanceof org.eclipse.xtext.Keyword keyword) {
            words.add(keyword.getValue());
        } else if (element instanceof Group group) {
            group.getElements().forEach(this::derive);
        } else if (element instanceof Alternatives alternatives) {
            List<AbstractElement> choices = alternatives.getElements();
            derive(choices.get(words.size() < LONG_ENOUGH ? random.nextInt(choices.size()) : choices.size() - 1));
        } else if (element instanceof Assignment assignment) {
            derive(assignment.getTerminal());
        } else if (element instanceof CrossReference reference) {
            derive(reference.getTerminal());
        } else if (element instanceof EnumLiteralDeclaration literal) {
            derive(literal.getLiteral());
        } else if (element instanceof RuleCall call) {
            call(call.getRule());
        }
    }

    private void call(AbstractRule rule) {
        switch (rule.getName()) {
            case "PATH" -> words.add("\"a % b.ccp\"");
            case "NAME" -> words.add(List.of("p", "x-1", "7").get(random.nextInt(3)));
                // The lexer makes any stray character one of these, which is how the grammar admits a malformed
                // statement.
            case "UnparsedStatement" -> words.addAll(List.of("Axiom", "(", "true", ")"));
            default -> derive(rule.getAlternatives());
        }
    }
}
