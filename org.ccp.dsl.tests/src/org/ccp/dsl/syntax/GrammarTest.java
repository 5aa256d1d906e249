package org.ccp.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.CcpRuntimeModule;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ccp.Model;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.parser.antlr.CcpParser;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.util.Modules2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The Xtext grammar is the definition. The table of statements, the tokens and the reader must agree with it. */
class GrammarTest {
    private static final Injector INJECTOR = injector(CcpParser.class);
    private static final Grammar GRAMMAR =
            INJECTOR.getInstance(IGrammarAccess.class).getGrammar();

    /** Xtext's parser with Xtext's own lexer, so it shares nothing with the reader. */
    private static final CcpParser GENERATED = INJECTOR.getInstance(CcpParser.class);

    private static Injector injector(Class<? extends IParser> parser) {
        // This registers the model's package.
        Analyzer.standalone();
        return Guice.createInjector(Modules2.mixin(
                new CcpRuntimeModule(), binder -> binder.bind(IParser.class).to(parser)));
    }

    private static List<String> spellingsIn(EObject rule) {
        return GrammarUtil.containedKeywords(rule).stream()
                .map(keyword -> keyword.getValue())
                .toList();
    }

    @Test
    void theTableAndTheTokensHaveJustTheGrammarsWordsAndSigns() {
        List<String> ours = new ArrayList<>();
        for (Keyword keyword : Keyword.values()) {
            ours.addAll(List.of(keyword.word(), keyword.word().toLowerCase(Locale.ROOT)));
        }
        for (TokenKind kind : TokenKind.values()) {
            var terminal = GrammarUtil.findRuleForName(GRAMMAR, kind.name());
            if (terminal == null) {
                ours.addAll(kind.spellings());
            } else if (!kind.spellings().isEmpty()) {
                assertThat(kind.spellings()).containsExactlyInAnyOrderElementsOf(spellingsIn(terminal));
            }
        }
        assertThat(ours).containsExactlyInAnyOrderElementsOf(GrammarUtil.getAllKeywords(GRAMMAR));
        assertThat(GrammarUtil.allTerminalRules(GRAMMAR))
                .filteredOn(rule -> !rule.isFragment())
                .allSatisfy(rule -> TokenKind.valueOf(rule.getName()));
    }

    @Test
    void commentsHaveTheGrammarsSigns() {
        assertThat(spellingsIn(GrammarUtil.findRuleForName(GRAMMAR, "SL_COMMENT")))
                .filteredOn(sign -> !sign.isBlank())
                .isEqualTo(Scanner.LINE_COMMENT_SIGNS);
        assertThat(spellingsIn(GrammarUtil.findRuleForName(GRAMMAR, "ML_COMMENT")))
                .containsExactly(Scanner.BLOCK_COMMENT_START, Scanner.BLOCK_COMMENT_END);
    }

    @ParameterizedTest
    @EnumSource
    void eachRowOfTheTableDescribesItsRule(Keyword keyword) {
        String text = keyword.arguments().stream()
                .map(argument -> argument.slot().form().enclose("x"))
                .collect(Collectors.joining(", ", keyword.word() + "(", ")"));
        var result = GENERATED.parse(new StringReader(text));
        assertThat(result.hasSyntaxErrors()).isFalse();
        var statement = ((Model) result.getRootASTElement()).getStatements().get(0);
        assertThat(Keyword.of(statement)).contains(keyword);

        List<String> features =
                GrammarUtil.containedAssignments(GrammarUtil.findRuleForName(
                                GRAMMAR, statement.eClass().getName()))
                        .stream()
                        .map(Assignment::getFeature)
                        .distinct()
                        .filter(feature -> !keyword.has(Slot.NEW_SYMBOL)
                                || !List.of("kind", "name").contains(feature))
                        .toList();
        assertThat(keyword.arguments()).map(StatementArgument::feature).isEqualTo(features);
    }

    @Test
    void theReaderAndXtextAcceptTheSameGeneratedAndMutatedTexts() {
        Map<Boolean, Integer> verdicts = new HashMap<>();
        Set<Keyword> seen = EnumSet.noneOf(Keyword.class);
        for (int seed = 0; seed < Integer.getInteger("ccp.seeds", 1500); seed++) {
            var random = new Random(seed * 0x9E3779B97F4A7C15L);
            List<String> words = new RandomSentence(GRAMMAR, random).words();
            words.forEach(word -> Keyword.of(word).ifPresent(seen::add));
            compare(words)
                    .ifPresent(accepted -> assertThat(accepted).as("%s", words).isTrue());
            for (int round = 0; round < 6 && !words.isEmpty(); round++) {
                compare(mutated(words, random)).ifPresent(accepted -> verdicts.merge(accepted, 1, Integer::sum));
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Keyword.values());
        assertThat(verdicts.values()).hasSize(2).allMatch(count -> count > 200);
    }

    private static List<String> mutated(List<String> words, Random random) {
        List<String> changed = new ArrayList<>(words);
        int at = random.nextInt(words.size());
        List<String> signs = Arrays.stream(TokenKind.values())
                .flatMap(kind -> kind.spellings().stream().limit(1))
                .toList();
        String other = random.nextBoolean()
                ? words.get(random.nextInt(words.size()))
                : signs.get(random.nextInt(signs.size()));
        switch (random.nextInt(3)) {
            case 0 -> changed.remove(at);
            case 1 -> changed.add(at, other);
            default -> changed.set(at, other);
        }
        return changed;
    }

    /** Empty where the two differ on purpose: in the numbers of a range, and in keywords that stand as names. */
    private static Optional<Boolean> compare(List<String> words) {
        String text = String.join(" ", words);
        ParserInput input = new ParserInput(text);
        boolean accepted = true;
        for (Token token : input.tokens()) {
            String word = token.text(text);
            boolean reserved =
                    Keyword.of(word).isPresent() || Scanner.scan(word).get(0).kind() != TokenKind.NAME;
            boolean malformed = token.kind() == TokenKind.UNPARSED;
            if (token.kind() == TokenKind.NAME && reserved
                    || malformed && input.faultAt(token.offset()).message().contains(" range")) {
                return Optional.empty();
            }
            accepted &= !malformed;
        }
        assertThat(GENERATED.parse(new StringReader(text)).hasSyntaxErrors())
                .as(text)
                .isNotEqualTo(accepted);
        return Optional.of(accepted);
    }

    /** Lets every statement through, as a faulty reader might. */
    public static class CarelessParser extends PrecheckedParser {
        @Override
        protected List<Token> tokens(String text) {
            return Scanner.scan(text).stream()
                    .map(token -> Keyword.of(token.text(text)).isPresent() ? token.as(TokenKind.KEYWORD) : token)
                    .toList();
        }
    }

    @Test
    void aSyntaxErrorThatTheReaderMissesReachesTheUser() {
        Analyzer careless = injector(CarelessParser.class).getInstance(Analyzer.class);
        String text = "Static(s). Axiom(s, s).";
        assertThat(careless.analyze(text, Cancellation.NEVER).diagnostics())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.code()).isEqualTo(Code.SYNTAX);
                    assertThat(error.message()).isEqualTo("the statement cannot be read from here on");
                    assertThat(error.span().offset()).isEqualTo(text.indexOf(','));
                });
    }
}
