package org.ccp.dsl.scoping;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.ccp.UnparsedStatement;
import org.ccp.dsl.diagnostics.Limits;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Slot;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/**
 * Records what the malformed statements might declare once they are corrected. The checks do not report those names
 * and objects as missing, which spares users false alarms.
 */
public final class MalformedStatements {
    private final Set<String> names = new HashSet<>();
    private boolean objects;

    /** An {@code Include} has failed, and its file might declare anything. */
    private boolean lacksFile;

    MalformedStatements(FileSet files) {
        lacksFile = !files.faults().isEmpty();
        for (SourceStatement statement : files.statements()) {
            if (statement instanceof UnparsedStatement unparsed
                    && unparsed.getText().length() <= Limits.CHARACTERS) {
                add(unparsed.getText());
            }
        }
    }

    private void add(String text) {
        List<Token> tokens = Scanner.scan(text);
        for (Token token : tokens) {
            if (token.kind() == TokenKind.NAME) {
                names.add(Names.normalize(token.text(text)));
            }
        }
        Optional<Keyword> keyword = Keyword.of(tokens.get(0).text(text));
        boolean listsObjects = keyword.filter(found -> found.has(Slot.UNION)).isPresent();
        boolean listsAtoms = keyword.filter(found -> found.has(Slot.FACTS) || found.has(Slot.INITIAL))
                .isPresent();
        lacksFile |= keyword.equals(Optional.of(Keyword.INCLUDE));
        objects |= listsObjects || text.contains("{") && !listsAtoms;
    }

    /** Whether a malformed statement might declare the name, or give it its formula. */
    public boolean mention(String name) {
        return lacksFile || names.contains(name);
    }

    boolean hideObjects() {
        return lacksFile || objects;
    }
}
