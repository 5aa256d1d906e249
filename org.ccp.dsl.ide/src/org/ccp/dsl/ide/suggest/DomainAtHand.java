package org.ccp.dsl.ide.suggest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.discover.StartingState;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.analysis.Analyzer;
import org.ccp.dsl.diagnostics.SourceFile;
import org.ccp.dsl.ide.navigation.NearbyFiles;
import org.ccp.dsl.ide.navigation.Neighbourhood;
import org.ccp.dsl.source.TextOrigin;

/** A domain's file, and the problems that are known for it. */
public final class DomainAtHand {
    private final Analysis domain;
    private final List<ProblemsOfFile> files = new ArrayList<>();
    private Optional<String> obstacle = Optional.empty();

    private DomainAtHand(Analysis domain) {
        this.domain = domain;
        addProblems(domain);
    }

    /** The file's own problems count. If it is a problem file, so do those of the domain that it includes. */
    public static DomainAtHand of(Analysis file, Cancellation cancellation) {
        Optional<SourceFile> included = file.files().domainFile();
        if (included.isEmpty()) {
            return new DomainAtHand(file);
        }
        DomainAtHand found = new DomainAtHand(Analyzer.standalone()
                .analyzeWithoutSolver(
                        included.get().text(),
                        new TextOrigin(
                                included.get().path(), file.files().origin().open()),
                        cancellation));
        found.addProblems(file);
        return found;
    }

    /** As {@link #of}, with the problems of all files nearby that include the domain. */
    public static DomainAtHand around(Analysis file, Neighbourhood near, Cancellation cancellation) {
        DomainAtHand found = of(file, cancellation);
        Set<Path> known = found.files.stream()
                .flatMap(each -> each.origin().file().stream())
                .map(TextOrigin::identity)
                .collect(Collectors.toSet());
        found.domain.sources().own().path().map(TextOrigin::identity).ifPresent(own -> {
            NearbyFiles includes = new NearbyFiles(List.of(own), near, cancellation);
            includes.reaching(List.of(own)).stream()
                    .filter(path -> !known.contains(path) && !path.equals(own))
                    .forEach(path -> includes.textOf(path)
                            .ifPresent(text -> found.addIncluder(
                                    text, new TextOrigin(Optional.of(path), near.open()), cancellation)));
        });
        return found;
    }

    void addIncluder(String text, TextOrigin origin, Cancellation cancellation) {
        addProblems(Analyzer.standalone().analyzeWithoutSolver(text, origin, cancellation));
    }

    private void addProblems(Analysis file) {
        String name = file.sources().own().name().isEmpty()
                ? "The text"
                : file.sources().own().name();
        if (file.hasErrors()) {
            obstacle = obstacle.or(() -> Optional.of(name + " has errors, so it cannot be told what holds in it."));
        } else if (file != domain && file.files().domainFile().isEmpty()) {
            obstacle = obstacle.or(() -> Optional.of(
                    name + " includes this domain and is no problem file, so new rules might change what it means."));
        } else {
            files.add(ProblemsOfFile.of(file));
        }
    }

    Analysis domain() {
        return domain;
    }

    /** The domain's own comes first, unless it has errors. */
    List<ProblemsOfFile> files() {
        return files;
    }

    List<StartingState> starts() {
        return files.stream().flatMap(file -> file.starts().stream()).toList();
    }

    /** Why the domain must not be rewritten. */
    Optional<String> obstacle() {
        return obstacle;
    }
}
