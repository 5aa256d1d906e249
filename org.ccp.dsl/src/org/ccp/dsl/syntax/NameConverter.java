package org.ccp.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Puts names into the model in their normal form. The grammar has no other values. */
public class NameConverter implements IValueConverterService {
    @Override
    public Object toValue(String string, String lexerRule, INode node) {
        return lexerRule.endsWith(TokenKind.NAME.name()) ? Names.normalize(string) : string;
    }

    @Override
    public String toString(Object value, String lexerRule) {
        return value.toString();
    }
}
