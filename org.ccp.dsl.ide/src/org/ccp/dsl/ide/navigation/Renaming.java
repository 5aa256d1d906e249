package org.ccp.dsl.ide.navigation;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ide.edit.FileEdits;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/**
 * The renaming of one type, symbol, object, variable or problem. A name is accepted only if every name in the text goes on
 * meaning what it did. Trying a name parses nothing, so it can be done on each keystroke.
 */
public final class Renaming {
    private final Entity entity;
    private final References references;
    private final List<RenameCheck> checks = new ArrayList<>();
    private final Optional<String> obstacle;

    private Renaming(References references) {
        this.references = references;
        entity = references.readings().get(0).entity();
        references.readings().forEach(reading -> checks.add(new RenameCheck(reading, checks.isEmpty())));
        obstacle = checks.stream()
                .flatMap(check -> check.obstacle().stream())
                .findFirst()
                .or(this::outOfReach);
    }

    /** Prepares to rename what is at the offset, in all files. Empty unless that is a declared name or a variable. */
    public static Optional<Renaming> at(Analysis analysis, int offset, Neighbourhood near, Cancellation cancellation) {
        return Mention.at(analysis, offset)
                .map(mention -> new Renaming(new References(analysis, mention.entity(), near, cancellation)));
    }

    public String name() {
        return entity.name();
    }

    public String noun() {
        return entity.noun();
    }

    public References references() {
        return references;
    }

    /** The reason why the entity cannot be renamed at all, if there is one. */
    public Optional<String> obstacle() {
        return obstacle;
    }

    /** Why this new name is refused.  */
    public Optional<String> refusal(String spelling) {
        String name = Names.normalize(spelling);
        return obstacle.or(() -> invalid(spelling)).or(() -> checks.stream()
                .filter(check -> !name.equals(name()))
                .flatMap(check -> check.clash(name).stream())
                .findFirst());
    }

    /** The edits in the file where the renaming was asked for, for a name that is not refused. */
    public List<TextEdit> edits(String spelling) {
        return edits(
                references.files().stream().filter(FileUses::isOwn).findFirst().orElseThrow(), spelling);
    }

    /** The edits in all files, for a name that is not refused. */
    public List<FileEdits> editsInFiles(String spelling) {
        return references.files().stream()
                .map(file -> new FileEdits(file.path(), file.text(), edits(file, spelling)))
                .toList();
    }

    private List<TextEdit> edits(FileUses file, String spelling) {
        refusal(spelling).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        return file.spans().stream().map(span -> new TextEdit(span, spelling)).toList();
    }

    private Optional<String> outOfReach() {
        Stream<String> unread = references.unreadable().stream()
                .map(file -> file.getFileName() + " cannot be read, and it may use '" + name() + "'.");
        Stream<String> readOnly = references.files().stream()
                .filter(file -> !file.isOwn()
                        && file.path()
                                .filter(path -> Files.exists(path) && !Files.isWritable(path))
                                .isPresent())
                .map(file -> file.name() + " uses '" + name() + "' too, but it is read-only.");
        return Stream.concat(unread, readOnly).findFirst();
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
