package org.ccp.testing;

import java.util.List;
import java.util.Random;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;

/** Makes the mistakes that an author might. */
public final class Mutations {
    private static final List<String> DEBRIS = List.of(
            "",
            "",
            "(",
            ")",
            ",",
            ".",
            "{",
            "}",
            "-",
            "&",
            "|",
            "->",
            "=",
            "!=",
            "+",
            "..",
            "x",
            "1",
            "true",
            "#",
            "Fluent(",
            "\n Axiom(",
            "exists(x, ",
            "/*",
            "%",
            "\n",
            "\r",
            "\u00a0",
            "\u0308",
            "\u2200",
            "\uD835\uDC65");

    private Mutations() {}

    /** The text with up to three characters replaced by something that does not belong there. */
    public static String damage(String text, Random random) {
        int start = random.nextInt(text.length());
        return text.substring(0, start)
                + debris(random)
                + text.substring(Math.min(text.length(), start + random.nextInt(4)));
    }

    public static String debris(Random random) {
        return pick(DEBRIS, random);
    }

    /** The text with one name changed, one token left out or replaced, or one line left out or repeated. */
    public static String slip(String text, Random random) {
        List<Token> tokens = Scanner.scan(text).stream()
                .filter(token -> !token.kind().isHidden() && token.kind() != TokenKind.END)
                .toList();
        List<Token> names =
                tokens.stream().filter(token -> token.kind() == TokenKind.NAME).toList();
        String line = pick(text.lines().toList(), random);
        return switch (random.nextInt(8)) {
            case 0 -> replace(text, pick(tokens, random), "");
            case 1 -> replace(text, pick(tokens, random), pick(tokens, random).text(text));
            case 2 -> text.replace(line, "");
            case 3 -> text + "\n" + line;
            case 4 -> replace(text, pick(names, random), pick(names, random).text(text) + "s");
            default -> replace(text, pick(names, random), pick(names, random).text(text));
        };
    }

    private static String replace(String text, Token token, String replacement) {
        return text.substring(0, token.offset()) + replacement + text.substring(token.end());
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
