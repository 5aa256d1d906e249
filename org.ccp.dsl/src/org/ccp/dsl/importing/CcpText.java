package org.ccp.dsl.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.model.Expression;
import org.ccp.compiler.model.ExpressionPrinter;
import org.ccp.compiler.model.Expressions;
import org.ccp.compiler.model.Symbol;
import org.ccp.compiler.model.Term;
import org.ccp.dsl.formatting.Formatter;

/** Collects the lines of a {@code .ccp} file. */
final class CcpText {
    private final StringBuilder text = new StringBuilder();
    private final Set<String> objects = new HashSet<>();
    private boolean startsParagraph;

    CcpText line(String line) {
        text.append(startsParagraph && !text.isEmpty() ? "\n" : "").append(line).append('\n');
        startsParagraph = false;
        return this;
    }

    CcpText lines(List<String> lines) {
        lines.forEach(this::line);
        return this;
    }

    /** Puts a blank line before the next line, if there is one. */
    CcpText paragraph() {
        startsParagraph = true;
        return this;
    }

    /** Adds a statement. Its arguments are formulas, or texts that are ready. */
    CcpText statement(String keyword, Object... arguments) {
        return line(Arrays.stream(arguments)
                .map(argument -> argument instanceof Expression formula ? spell(formula) : argument.toString())
                .collect(Collectors.joining(", ", keyword + "(", ").")));
    }

    /** Adds a declaration, whose signature has the types of its parameters and these inequalities. */
    CcpText declaration(String keyword, String name, List<Symbol.Parameter> parameters, List<Expression> inequalities) {
        List<Expression> signature = new ArrayList<>();
        parameters.forEach(each -> signature.add(new Expression.TypeTest(each.type(), new Term.Variable(each.name()))));
        signature.addAll(inequalities);
        return signature.isEmpty()
                ? statement(keyword, name)
                : statement(keyword, ReadRelation.pattern(name, parameters), Expressions.and(signature));
    }

    /** The text of a formula that is to go into a statement. */
    String spell(Expression formula) {
        Expressions.walk(formula)
                .flatMap(part -> part.terms().stream())
                .forEach(term -> objects.addAll(term.objects()));
        return ExpressionPrinter.PLAIN.print(formula);
    }

    /** The objects that the formulas so far name. */
    Set<String> objects() {
        return objects;
    }

    static String set(Collection<?> members) {
        return members.stream().map(Object::toString).collect(Collectors.joining(", ", "{", "}"));
    }

    /** The lines as they were added. */
    String raw() {
        return text.toString();
    }

    /** The lines as {@code ccp format} lays them out. */
    String formatted() {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Formatter.SpaceChange change : Formatter.format(raw()).changes()) {
            result.append(text, copied, change.span().offset()).append(change.space());
            copied = change.span().end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
