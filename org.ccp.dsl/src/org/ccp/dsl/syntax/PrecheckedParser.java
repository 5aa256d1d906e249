package org.ccp.dsl.syntax;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.diagnostics.Detail;
import org.ccp.dsl.parser.antlr.CcpParser;
import org.ccp.dsl.parser.antlr.internal.InternalCcpParser;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.parser.IParseResult;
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

    /**
     * The reader should have caught every syntax error. If the parser still finds one, its model has incomplete nodes.
     * So the text is parsed again as one malformed statement, and the error is kept with the model.
     */
    @Override
    protected IParseResult doParse(String ruleName, CharStream stream, NodeModelBuilder builder, int lookAhead) {
        IParseResult result = super.doParse(ruleName, stream, builder, lookAhead);
        if (!result.hasSyntaxErrors()) {
            return result;
        }
        INode error = result.getSyntaxErrors().iterator().next();
        IParseResult folded =
                super.doParse(ruleName, new UnreadableText(textOf(stream)), createNodeModelBuilder(), lookAhead);
        SyntaxFault fault = new SyntaxFault(
                Code.SYNTAX,
                "the statement cannot be read from here on",
                new Span(error.getOffset(), error.getLength()),
                Detail.NONE);
        folded.getRootASTElement().eAdapters().add(new MissedFault(fault));
        return folded;
    }

    /** The syntax error of the model's text that only the generated parser has found, if there is one. */
    public static Optional<SyntaxFault> missedFault(Model model) {
        return EcoreUtil2.typeSelect(model.eAdapters(), MissedFault.class).stream()
                .map(missed -> missed.fault)
                .findFirst();
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        String text = textOf(stream);
        return new NumberedTokens(
                stream,
                text,
                stream instanceof UnreadableText
                        ? List.of(new Token(TokenKind.UNPARSED, 0, text.length()))
                        : tokens(text));
    }

    /** A test overrides this, to stand in for a reader that misses a fault. */
    protected List<Token> tokens(String text) {
        return new ParserInput(text).tokens();
    }

    private static String textOf(CharStream stream) {
        return stream.substring(0, stream.size() - 1);
    }

    /** Marks a text that is to become a single token. */
    private static final class UnreadableText extends ANTLRStringStream {
        UnreadableText(String text) {
            super(text);
        }
    }

    private static final class MissedFault extends AdapterImpl {
        private final SyntaxFault fault;

        MissedFault(SyntaxFault fault) {
            this.fault = fault;
        }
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

        NumberedTokens(CharStream stream, String text, List<Token> tokens) {
            this.stream = stream;
            this.text = text;
            this.tokens = tokens.iterator();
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
