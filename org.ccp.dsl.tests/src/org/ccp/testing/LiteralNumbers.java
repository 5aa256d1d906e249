package org.ccp.testing;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Arithmetic on its text, which has a space on both sides of each sign. It shares no code with the compiler's. */
public final class LiteralNumbers {
    private LiteralNumbers() {}

    public static boolean isNumber(String object) {
        return object.matches("0|[1-9]\\d*");
    }

    /** The function gives the object that a word stands for. */
    static String value(String term, UnaryOperator<String> objects) {
        if (!term.contains(" ")) {
            return objects.apply(term);
        }
        if (!Stream.of(term.split(" [-+*] ")).map(objects).allMatch(operand -> operand.matches("-?\\d+"))) {
            return "nothing";
        }
        long sum = 0;
        for (String product : term.replace(" - ", " + -1 * ").split(" \\+ ")) {
            sum += Stream.of(product.split(" \\* "))
                    .map(objects)
                    .mapToLong(Long::parseLong)
                    .reduce(1, Math::multiplyExact);
        }
        return Long.toString(sum);
    }

    public static boolean holds(String comparison, UnaryOperator<String> objects) {
        String sign = comparison.replaceAll(".* ([<>=]+) .*", "$1");
        List<String> sides = Stream.of(comparison.split(" [<>=]+ "))
                .map(side -> value(side, objects))
                .toList();
        if (!sides.stream().allMatch(side -> isNumber(side.replaceFirst("^-", "")))) {
            return false;
        }
        int order = Long.compare(Long.parseLong(sides.get(0)), Long.parseLong(sides.get(1)));
        return sign.contains(order == 0 ? "=" : order < 0 ? "<" : ">");
    }
}
