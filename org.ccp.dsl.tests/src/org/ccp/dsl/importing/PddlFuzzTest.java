package org.ccp.dsl.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damaged PDDL gets a located error, or else becomes files without errors. Nothing else may happen. */
class PddlFuzzTest {
    private static final Pattern TOKEN = Pattern.compile("[()]|[^()\\s]+");
    private static final List<String> DEBRIS = List.of(
            "",
            "(",
            ")",
            "()",
            "-",
            "?",
            "?x",
            "=",
            "0",
            "-1",
            "2.5",
            "99999999999999999999",
            ";",
            "\"",
            "%",
            "/*",
            "a--b",
            "a.b",
            "true",
            "object",
            "either",
            "(either)",
            "(and)",
            "(not)",
            ":action",
            ":effect",
            ":types",
            "(total-cost)",
            "\u0000",
            "\u0308",
            "\u0130",
            "\ud835\udc65");

    @TempDir
    Path folder;

    @Test
    void damagedTextsAreRefusedOrImportedWithoutErrors() throws IOException {
        int seeds = Integer.getInteger("ccp.seeds", 400);
        Path example = Path.of("..", "examples", "pddl");
        List<String> courier = List.of(
                Files.readString(example.resolve("domain.pddl")), Files.readString(example.resolve("morning.pddl")));
        int imported = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Random random = new Random(seed * 104_729L);
            RandomPddl task = new RandomPddl(seed);
            List<String> texts = new ArrayList<>(seed % 3 == 0 ? courier : List.of(task.domain, task.problem));
            int victim = random.nextInt(3) / 2;
            texts.set(victim, damage(texts.get(victim), random));
            try {
                Imported.analyze(Imported.of(texts.get(0), texts.get(1)), folder);
                imported++;
            } catch (ImportException refusal) {
                assertThat(refusal).hasMessageMatching("(?s)(d|p1)\\.pddl:\\d+:\\d+: \\S.+");
                assertThat(refusal.fault().span().end())
                        .isLessThanOrEqualTo(refusal.fault().input().text().length());
            } catch (RuntimeException | AssertionError failure) {
                throw new AssertionError("seed " + seed + "\n" + String.join("\n", texts), failure);
            }
        }
        assertThat(imported).isBetween(seeds / 20, seeds / 2);
    }

    private static String damage(String text, Random random) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        MatchResult token = tokens.get(random.nextInt(tokens.size()));
        String debris = DEBRIS.get(random.nextInt(DEBRIS.size()));
        String before = text.substring(0, token.start());
        return switch (random.nextInt(6)) {
            case 0 -> before + tokens.get(random.nextInt(tokens.size())).group() + text.substring(token.end());
            case 1 -> before + debris + " " + text.substring(token.start());
            case 2 -> text.replaceAll(
                    "(?<=[ (])" + Pattern.quote(token.group()) + "(?=[ )])", Matcher.quoteReplacement(debris));
            case 3 -> before + text.substring(endOfForm(text, token));
            case 4 -> before + text.substring(token.start(), endOfForm(text, token)) + " "
                    + text.substring(token.start());
            default -> before + debris + text.substring(token.end());
        };
    }

    private static int endOfForm(String text, MatchResult first) {
        int end = first.end();
        for (int depth = "(".equals(first.group()) ? 1 : 0; depth > 0; end++) {
            depth += text.charAt(end) == '(' ? 1 : text.charAt(end) == ')' ? -1 : 0;
        }
        return end;
    }
}
