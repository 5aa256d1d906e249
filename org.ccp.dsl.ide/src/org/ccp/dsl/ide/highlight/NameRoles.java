package org.ccp.dsl.ide.highlight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccp.dsl.syntax.Bracket.BracketContent;
import org.ccp.dsl.syntax.BracketWalker;
import org.ccp.dsl.syntax.Keyword;
import org.ccp.dsl.syntax.Kind;
import org.ccp.dsl.syntax.Names;
import org.ccp.dsl.syntax.Slot;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/** Tells terms from symbols by the brackets around them, and then finds their roles from the declarations. */
final class NameRoles {
    private final String text;
    private final List<Token> tokens;
    private final Map<String, Role> symbols = new HashMap<>();
    private final Set<String> actions = new HashSet<>();
    private final Set<String> objects = new HashSet<>();
    private final List<NameUse> uses = new ArrayList<>();
    private final BracketWalker brackets = new BracketWalker();

    /** It is remembered apart from the brackets, which a half-typed statement may close too early. */
    private Optional<Keyword> statement = Optional.empty();

    private record NameUse(Token token, String name, boolean isTerm, Optional<Keyword> subjectOf) {}

    /** Takes the tokens without spaces and comments. */
    NameRoles(String text, List<Token> tokens, IncludedNames included) {
        this.text = text;
        this.tokens = tokens;
        included.symbols().forEach(this::declare);
        actions.addAll(included.actions());
        objects.addAll(included.objects());
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            if (token.kind() == TokenKind.KEYWORD || token.kind() == TokenKind.UNPARSED) {
                statement = Keyword.of(token.text(text));
                brackets.startAnew();
            } else if (token.kind() == TokenKind.NAME) {
                readName(index);
            }
            brackets.step(token, token.text(text));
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
        if (use.subjectOf().equals(Optional.of(Keyword.CAUSATION))) {
            return Optional.of(Role.KEYWORD).filter(role -> use.name().equals(Keyword.FOUNDED));
        }
        if (!use.isTerm()) {
            boolean isAction = actions.contains(use.name())
                    && (use.subjectOf().filter(Keyword::isAboutAction).isPresent() || !symbols.containsKey(use.name()));
            return isAction ? Optional.of(Role.ACTION) : Optional.ofNullable(symbols.get(use.name()));
        }
        return Optional.of(objects.contains(use.name()) || Names.isNumber(use.name()) ? Role.OBJECT : Role.VARIABLE);
    }

    private static Role roleOf(Kind kind) {
        return switch (kind) {
            case TYPE -> Role.TYPE;
            case PRIMITIVE -> Role.PRIMITIVE;
            case COMPLEX -> Role.COMPLEX;
            case STATIC, QUANTITY -> Role.STATIC;
            case ACTION -> Role.ACTION;
        };
    }

    private void readName(int index) {
        String name = Names.normalize(tokens.get(index).text(text));
        boolean isSubject = kind(index - 2) == TokenKind.KEYWORD && kind(index - 1) == TokenKind.OPEN;
        if (isSubject) {
            if (statementHas(Slot.NEW_PROBLEM)) {
                // Problems have their own name space.
                return;
            }
            statement.flatMap(Keyword::declares).ifPresent(kind -> declare(name, kind));
        } else if (isAmongObjects()) {
            objects.add(name);
        }
        uses.add(new NameUse(tokens.get(index), name, isTerm(index), statement.filter(keyword -> isSubject)));
    }

    private void declare(String name, Kind kind) {
        if (kind == Kind.ACTION) {
            actions.add(name);
        } else {
            symbols.putIfAbsent(name, roleOf(kind));
        }
    }

    private boolean isTerm(int index) {
        TokenKind before = kind(index - 1);
        TokenKind after = kind(index + 1);
        // A plus in a cost and an equals sign in a list of facts stand beside quantities.
        if (brackets.isDirectlyIn(BracketContent.STATEMENT) && brackets.slot().equals(Optional.of(Slot.COST))) {
            return Names.isNumber(tokens.get(index).text(text));
        }
        if (brackets.isDirectlyIn(BracketContent.SET) && statementHas(Slot.FACTS)) {
            return before.compares();
        }
        return after != TokenKind.OPEN
                && (brackets.isDirectlyIn(BracketContent.ARGUMENTS)
                        || isAmongObjects()
                        || brackets.isDirectlyIn(BracketContent.QUANTIFIER) && before == TokenKind.OPEN
                        || brackets.isDirectlyIn(BracketContent.STATEMENT)
                                && brackets.slot().equals(Optional.of(Slot.VARIABLE))
                        || before.compares()
                        || after.compares()
                        || !statementHas(Slot.UNION) && (before.computes() || after.computes()));
    }

    private boolean isAmongObjects() {
        return brackets.isDirectlyIn(BracketContent.SET) && statementHas(Slot.UNION);
    }

    private boolean statementHas(Slot slot) {
        return statement.filter(keyword -> keyword.has(slot)).isPresent();
    }

    private TokenKind kind(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).kind() : TokenKind.END;
    }
}
