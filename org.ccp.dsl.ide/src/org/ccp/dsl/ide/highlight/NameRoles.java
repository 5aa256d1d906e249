package org.ccp.dsl.ide.highlight;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/** Tells terms from symbols by the brackets around them, and then finds their roles from the declarations. */
final class NameRoles {
    private static final Map<Keyword, Role> DECLARED = Map.of(
            Keyword.DOMAIN, Role.TYPE,
            Keyword.FLUENT, Role.PRIMITIVE,
            Keyword.COMPLEX, Role.COMPLEX,
            Keyword.STATIC, Role.STATIC,
            Keyword.ACTION, Role.ACTION);

    private final String text;
    private final List<Token> tokens;
    private final Map<String, Role> symbols = new HashMap<>();
    private final Set<String> objects = new HashSet<>();
    private final List<NameUse> uses = new ArrayList<>();
    private final Deque<BracketUse> brackets = new ArrayDeque<>();
    private Optional<Keyword> statement = Optional.empty();

    /** What an open bracket holds. */
    private enum BracketUse {
        STATEMENT,
        ARGUMENTS,
        BINDER,
        OBJECTS,
        OTHER
    }

    private record NameUse(Token token, String name, boolean isTerm) {}

    /** Takes the tokens without spaces and comments. */
    NameRoles(String text, List<Token> tokens) {
        this.text = text;
        this.tokens = tokens;
        for (int index = 0; index < tokens.size(); index++) {
            read(index);
        }
    }

    List<Highlight> highlights() {
        List<Highlight> highlights = new ArrayList<>();
        for (NameUse use : uses) {
            roleOf(use)
                    .ifPresent(role -> highlights.add(new Highlight(use.token().span(), role)));
        }
        return highlights;
    }

    private Optional<Role> roleOf(NameUse use) {
        if (!use.isTerm()) {
            return Optional.ofNullable(symbols.get(use.name()));
        }
        return Optional.of(objects.contains(use.name()) || Names.isNumber(use.name()) ? Role.OBJECT : Role.VARIABLE);
    }

    private void read(int index) {
        switch (kind(index)) {
            case KEYWORD, UNPARSED -> {
                statement = Keyword.of(tokens.get(index).text(text));
                brackets.clear();
            }
            case OPEN -> brackets.push(brackets.isEmpty() ? BracketUse.STATEMENT : bracketAfter(kind(index - 1)));
            case OPEN_SET -> brackets.push(isIn(Keyword.DOMAIN) ? BracketUse.OBJECTS : BracketUse.OTHER);
            case CLOSE, CLOSE_SET -> brackets.poll();
            case NAME -> readName(index);
            default -> {
                // Other tokens have no bearing on names.
            }
        }
    }

    private static BracketUse bracketAfter(TokenKind previous) {
        return switch (previous) {
            case NAME -> BracketUse.ARGUMENTS;
            case FORALL, EXISTS -> BracketUse.BINDER;
            default -> BracketUse.OTHER;
        };
    }

    private void readName(int index) {
        String name = Names.normalize(tokens.get(index).text(text));
        if (kind(index - 2) == TokenKind.KEYWORD && kind(index - 1) == TokenKind.OPEN) {
            if (isIn(Keyword.PROBLEM)) {
                // Problems have their own name space.
                return;
            }
            statement.map(DECLARED::get).ifPresent(role -> symbols.putIfAbsent(name, role));
        } else if (brackets.peek() == BracketUse.OBJECTS) {
            objects.add(name);
        }
        uses.add(new NameUse(tokens.get(index), name, isTerm(index)));
    }

    private boolean isTerm(int index) {
        BracketUse bracket = brackets.peek();
        TokenKind before = kind(index - 1);
        TokenKind after = kind(index + 1);
        return after != TokenKind.OPEN
                && (bracket == BracketUse.ARGUMENTS
                        || bracket == BracketUse.OBJECTS
                        || bracket == BracketUse.BINDER && before == TokenKind.OPEN
                        || bracket == BracketUse.STATEMENT && before == TokenKind.COMMA && isIn(Keyword.FUNCTIONAL)
                        || compares(before)
                        || compares(after));
    }

    private static boolean compares(TokenKind kind) {
        return kind == TokenKind.EQUAL || kind == TokenKind.UNEQUAL;
    }

    private boolean isIn(Keyword keyword) {
        return statement.equals(Optional.of(keyword));
    }

    private TokenKind kind(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).kind() : TokenKind.END;
    }
}
