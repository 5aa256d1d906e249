package org.ccp.dsl.formatting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ccp.compiler.model.Span;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ide.edit.Formatting;
import org.ccp.dsl.ide.edit.TextEdit;
import org.ccp.dsl.syntax.ParserInput;
import org.ccp.dsl.syntax.Scanner;
import org.ccp.dsl.syntax.Token;
import org.ccp.dsl.syntax.TokenKind;
import org.ccp.testing.Domains;
import org.ccp.testing.Mutations;
import org.ccp.testing.RandomDomain;
import org.ccp.testing.RandomExtendedDomain;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatterTest {
    private static final List<String> SPACES = List.of(
            " ",
            "\t",
            "\n",
            "\r\n",
            "\r",
            "\n\n\n\n\n  ",
            "\u00a0",
            " % note \n",
            "/* a */",
            "/* a\n b */",
            "\n  /* a\n b */");

    @Test
    void spacesTokensAndKeepsTheirSpelling() {
        assertThat(format(
                        "\n domain ( b,{ 1 .. 3,a }+c ) ;Axiom(¬ ∃ (y,b)not(p/\\- q)=>x\\=y or not  r ( x )),axiom(p)"))
                .isEqualTo(
                        """
                        domain(b, {1..3, a} + c);
                        Axiom(¬∃(y, b) not (p /\\ -q) => x \\= y or not r(x)),
                        axiom(p)
                        """);
    }

    @Test
    void keepsCommentsAndGroups() {
        assertThat(format("  % top\nFluent(p).    // aligned\n\n\n\n\n/* a */Fluent(q/* b */).% c\n\n\n"))
                .isEqualTo("% top\nFluent(p).    // aligned\n\n\n/* a */ Fluent(q /* b */). % c\n");
    }

    @Test
    void keepsAndIndentsTheAuthorsLineBreaks() {
        assertThat(format("Facts(n, {\nn(1,2), % first\n          n(2,3)\n  }).\nAxiom(p\n& (q\n| r))."))
                .isEqualTo(
                        """
                        Facts(n, {
                            n(1, 2), % first
                            n(2, 3)
                        }).
                        Axiom(p
                            & (q
                                | r)).
                        """);
    }

    @Test
    void wrapsAtTheLoosestBond() {
        String both = "connected(origin, target) & reachable(origin, target)";
        assertThat(format("Precond(go(origin, target), " + both + " | " + both + ")."))
                .isEqualTo("Precond(go(origin, target),\n    " + both + "\n    | " + both + ").\n");
    }

    @Test
    void fillsLinesWithWholeAtomsOfASet() {
        List<String> lines = format("Facts(next, {" + "next(10, 11), ".repeat(40) + "next(1, 2)}).")
                .lines()
                .toList();
        assertThat(lines).hasSize(7).allMatch(line -> line.length() <= 100);
        assertThat(lines.subList(1, 7)).allMatch(line -> line.startsWith("    next("));
    }

    @Test
    void newLinesEndAsTheOthersDo() {
        assertThat(format("Fluent(p). \r\nFluent(q). Fluent(r)."))
                .isEqualTo("Fluent(p).\r\nFluent(q).\r\nFluent(r).\r\n");
    }

    @Test
    void leavesAMalformedStatementAlone() {
        String text = "Fluent( p ).\n  Causes(p  &,q ).\nFluent( q ).";
        assertThat(format(text)).isEqualTo("Fluent(p).\n  Causes(p  &,q ).\nFluent(q).\n");
        assertThat(Formatter.format(text).malformed()).isOne();
    }

    @Test
    void changesAreAsShortAsTheyCanBe() {
        assertThat(Formatter.format("Causes(p,   \n    q).\n").changes())
                .containsExactly(new Formatter.SpaceChange(new Span(9, 3), ""));
        assertThat(Formatter.format("").changes()).isEmpty();
    }

    static Stream<Path> domains() throws IOException {
        return Stream.concat(Files.walk(Path.of("domains")), Files.walk(Path.of("../examples")))
                .filter(file -> file.toString().endsWith(".ccp"));
    }

    @ParameterizedTest
    @MethodSource("domains")
    void everyDomainKeepsItsModel(Path file) throws IOException {
        String text = Files.readString(file);
        assertHarmless(text);
        Analyzer analyzer = Analyzer.standalone();
        assertThat(EcoreUtil.equals(
                        analyzer.parse(text).getContents(),
                        analyzer.parse(format(text)).getContents()))
                .isTrue();
    }

    @Test
    void randomTextsKeepTheirTokensAndSettleAtOnce() {
        for (int seed = 0; seed < 1500; seed++) {
            String text = seed % 3 == 0
                    ? Domains.read("valid/spellings")
                    : seed % 2 == 0 ? RandomDomain.small(seed) : RandomExtendedDomain.text(seed);
            assertHarmless(disturb(text.replace("true", "true" + " & (long-name | p(a, b))".repeat(seed % 9)), seed));
        }
    }

    /** Odd seeds also break statements. */
    private static String disturb(String text, int seed) {
        var random = new Random(seed);
        var result = new StringBuilder();
        for (Token token : Scanner.scan(text)) {
            if (seed % 2 == 0 || random.nextInt(80) > 0) {
                result.append(token.text(text));
            }
            if (random.nextInt(4 + seed % 40) == 0) {
                result.append(SPACES.get(random.nextInt(SPACES.size())));
            }
            if (seed % 2 == 1 && random.nextInt(80) == 0) {
                result.append(Mutations.debris(random));
            }
        }
        return result.toString();
    }

    private static void assertHarmless(String text) {
        String formatted = format(text);
        assertThat(tokens(formatted)).as(text).isEqualTo(tokens(text));
        assertThat(format(formatted)).as(text).isEqualTo(formatted);
    }

    private static List<String> tokens(String text) {
        return new ParserInput(text)
                .tokens().stream()
                        .filter(token -> token.kind() != TokenKind.WS)
                        .map(token -> token.kind() + " " + token.text(text))
                        .toList();
    }

    private static String format(String text) {
        return TextEdit.apply(text, Formatting.of(text).edits());
    }
}
