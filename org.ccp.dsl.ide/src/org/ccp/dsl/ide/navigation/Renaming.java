package org.ccp.dsl.ide.navigation;

import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.syntax.Formulas;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Sources;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/**
 * The renaming of one type, symbol, object, variable or problem. A name is accepted only if every name in the text goes on
 * meaning what it did. Trying a name parses nothing, so it can be done on each keystroke.
 */
public final class Renaming {
    private final Analysis analysis;
    private final Entity entity;
    private final List<Span> occurrences;
    private final TakenNames takenNames;

    private Renaming(Analysis analysis, Mention mention) {
        this.analysis = analysis;
        entity = mention.entity();
        occurrences = Occurrences.of(analysis, entity);
        takenNames = new TakenNames(analysis, entity);
    }

    /** Prepares to rename what is at the offset. Empty unless that is a declared name or a variable. */
    public static Optional<Renaming> at(Analysis analysis, int offset) {
        return Mention.at(analysis, offset).map(mention -> new Renaming(analysis, mention));
    }

    public String name() {
        return entity.name();
    }

    public String noun() {
        return entity.noun();
    }

    public List<Span> occurrences() {
        return occurrences;
    }

    /** The reason why the entity cannot be renamed at all, if there is one. */
    public Optional<String> obstacle() {
        if (entity instanceof Entity.OfVariable || entity instanceof Entity.OfProblem) {
            return Optional.empty();
        }
        Optional<String> own = entity instanceof Entity.OfObject
                ? inRange()
                        .or(() -> inArithmetic(name()))
                        .or(() -> takenNames.with(name()).map(clash -> clash + " Rename that first."))
                : declaredTwice();
        return own.or(() -> takenNames.inMalformedStatement(name()));
    }

    /** Why this new name is refused. */
    public Optional<String> refusal(String spelling) {
        String name = Names.normalize(spelling);
        return obstacle()
                .or(() -> invalid(spelling))
                .or(() -> name.equals(name()) ? Optional.empty() : inArithmetic(name))
                .or(() -> name.equals(name()) ? Optional.empty() : takenNames.with(name));
    }

    /** The edits for a name that is not refused. */
    public List<TextEdit> edits(String spelling) {
        refusal(spelling).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        return occurrences.stream().map(span -> new TextEdit(span, spelling)).toList();
    }

    private Optional<String> inRange() {
        return analysis.model().getStatements().stream()
                .flatMap(statement -> Occurrences.listings(name(), statement))
                .filter(member -> member.getLast() != null)
                .findFirst()
                .map(range -> name() + " is part of the range " + Sources.text(range) + takenNames.onLine(range)
                        + ". List it by itself to rename it.");
    }

    /** Once a file computes, an object's being a number, and which, is part of its meaning. */
    private Optional<String> inArithmetic(String name) {
        return analysis.model().getStatements().stream()
                .filter(statement -> Names.isNumeral(name))
                .flatMap(statement -> analysis.resolver().scope(statement).meanings().keySet().stream())
                .filter(Formulas::isNumeric)
                .findFirst()
                .map(use -> name + " is a number, and the arithmetic" + takenNames.onLine(use)
                        + " depends on which numbers there are.");
    }

    private Optional<String> declaredTwice() {
        return analysis.resolver().declarations().isRepeated(((Entity.OfDeclaration) entity).declaration())
                ? Optional.of("'" + name() + "' is declared twice, so it is not clear which one its uses mean.")
                : Optional.empty();
    }

    private Optional<String> invalid(String spelling) {
        if (spelling.isEmpty()) {
            return Optional.of("Enter a name.");
        }
        List<Token> tokens = Scanner.scan(spelling);
        int first = spelling.codePointAt(0);
        if (tokens.size() > 1 || !(Character.isLetterOrDigit(first) || first == '_')) {
            return Optional.of("A name is made of letters, digits and '_', with hyphens only between them.");
        }
        if (tokens.get(0).kind() != TokenKind.NAME) {
            return Optional.of("'" + spelling + "' is a word of logic.");
        }
        return Names.isNumber(spelling) && !(entity instanceof Entity.OfObject)
                ? Optional.of("Only an object can be a number.")
                : Optional.empty();
    }
}
