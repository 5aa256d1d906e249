package org.ccp.dsl.syntax;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Supplier;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.parser.antlr.CcpParser;
import org.ccp.dsl.parser.antlr.internal.InternalCcpParser;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** The generated parser, fed with the tokens of a {@link ParserInput}. */
public class PrecheckedParser extends CcpParser {
    /** Xtext's way from a resource to its parser carries no context of the caller's. */
    private static final ThreadLocal<Cancellation> CANCELLATION = ThreadLocal.withInitial(() -> Cancellation.NEVER);

    /** Runs work that parses, and ends it with a {@code CancellationException} if it is cancelled. */
    public static <T> T cancellably(Cancellation cancellation, Supplier<T> parsing) {
        CANCELLATION.set(cancellation);
        try {
            return parsing.get();
        } catch (RuntimeException wrapped) {
            cancellation.check();
            throw wrapped;
        } finally {
            CANCELLATION.remove();
        }
    }

    @Override
    protected XtextTokenStream createTokenStream(TokenSource source) {
        Cancellation cancellation = CANCELLATION.get();
        return new XtextTokenStream(source, getTokenDefProvider()) {
            @Override
            public void consume() {
                cancellation.check();
                super.consume();
            }
        };
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new NumberedTokens(stream);
    }

    /** A token's kind depends on what surrounds it, so a part of a text cannot be parsed alone. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    /** Gives each token the number that the generated parser knows it by. */
    private static final class NumberedTokens implements TokenSource {
        private static final Map<String, Integer> TYPES = types();

        private final CharStream stream;
        private final String text;
        private final Iterator<Token> tokens;

        NumberedTokens(CharStream stream) {
            this.stream = stream;
            text = stream.substring(0, stream.size() - 1);
            tokens = new ParserInput(text).tokens().iterator();
        }

        /** Terminal rules by their names, and keywords by their spellings in quotes. */
        private static Map<String, Integer> types() {
            Map<String, Integer> types = new HashMap<>();
            for (int type = 0; type < InternalCcpParser.tokenNames.length; type++) {
                types.put(InternalCcpParser.tokenNames[type].replace("RULE_", ""), type);
            }
            return types;
        }

        @Override
        public org.antlr.runtime.Token nextToken() {
            if (!tokens.hasNext()) {
                return org.antlr.runtime.Token.EOF_TOKEN;
            }
            Token token = tokens.next();
            return new CommonToken(stream, type(token), CommonToken.DEFAULT_CHANNEL, token.offset(), token.end() - 1);
        }

        private int type(Token token) {
            Integer terminal = TYPES.get(token.kind().name());
            return terminal == null ? TYPES.get("'" + token.text(text) + "'") : terminal;
        }

        @Override
        public String getSourceName() {
            return stream.getSourceName();
        }
    }
}
