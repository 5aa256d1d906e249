package org.ccp.dsl.ide.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.ccp.SourceStatement;
import org.ccp.dsl.source.TextOrigin;
import org.ccp.dsl.syntax.Sources;

/** A domain spread over a file and another that it includes, which a seeded user edits one statement at a time. */
final class EditedFiles {
    private static final Pattern ACTION = Pattern.compile("^Action\\(([\\w-]+)");
    private static final Pattern CONCLUSION = Pattern.compile(", (-?)([\\w-]+(\\([^()]*\\))?\\))$");

    private final Random random;
    private final Deque<List<List<String>>> history = new ArrayDeque<>();
    private List<String> own = new ArrayList<>();
    private List<String> included = new ArrayList<>();
    private int copies;

    EditedFiles(String domain, long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        Analysis parsed = Analyzer.standalone().link(domain, TextOrigin.NONE, Cancellation.NEVER);
        for (SourceStatement source : parsed.model().getStatements()) {
            String statement = Sources.text(source).replaceAll("[.,;]$", "");
            (statement.startsWith("Problem") ? own : included).add(statement);
        }
    }

    String own(String includedName) {
        return "Include(\"" + includedName + "\")\n" + String.join("\n", own);
    }

    String included() {
        return String.join("\n", included);
    }

    void undo() {
        List<List<String>> before = history.pop();
        own = before.get(0);
        included = before.get(1);
    }

    void edit() {
        history.push(List.of(new ArrayList<>(own), new ArrayList<>(included)));
        switch (random.nextInt(10)) {
            case 0 -> insert("% a remark");
            case 1 -> take("(?!Domain).*").ifPresent(this::insert);
            case 2 -> take("(Causes|Defined|Functional).*").ifPresent(this::insert);
            case 3 -> take("(Effect|Cost|Problem).*");
            case 4 -> take("(Causes|Constraint|Axiom|Facts|Causation).*");
            case 5 -> take("(Effect|Causes).*").map(EditedFiles::negated).ifPresent(this::insert);
            case 6 -> take("Facts.*,.*\\),.*")
                    .map(facts -> facts.replaceFirst("\\{.*?\\),", "{"))
                    .ifPresent(this::insert);
            case 7 -> take(".*")
                    .map(statement -> statement.substring(0, random.nextInt(statement.length())))
                    .ifPresent(this::insert);
            default -> copyAnAction();
        }
    }

    private static String negated(String law) {
        return CONCLUSION.matcher(law).replaceFirst(found -> found.group(1).isEmpty() ? ", -$2" : ", $2");
    }

    private void copyAnAction() {
        take(ACTION.pattern() + ".*").ifPresent(declaration -> {
            insert(declaration);
            String name = ACTION.matcher(declaration)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            Pattern about = Pattern.compile("^(Action|Precond|Effect|Cost)\\(" + name + "(?![\\w-])");
            String copy = "$1(copy" + ++copies;
            Stream.concat(own.stream(), included.stream())
                    .filter(about.asPredicate())
                    .toList()
                    .forEach(statement -> insert(about.matcher(statement).replaceFirst(copy)));
        });
    }

    private Optional<String> take(String pattern) {
        List<String> fitting = Stream.concat(own.stream(), included.stream())
                .filter(statement -> statement.matches(pattern))
                .toList();
        if (fitting.isEmpty()) {
            return Optional.empty();
        }
        String statement = fitting.get(random.nextInt(fitting.size()));
        (own.contains(statement) ? own : included).remove(statement);
        return Optional.of(statement);
    }

    private void insert(String statement) {
        List<String> file = random.nextInt(3) == 0 ? own : included;
        file.add(random.nextInt(file.size() + 1), statement);
    }
}
