package org.ccp.dsl.ide.highlight;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.syntax.Kind;

/** The names that a text has from the files that it includes. Its own tokens cannot tell their roles. */
public record IncludedNames(Map<String, Kind> symbols, Set<String> actions, Set<String> objects) {
    public static final IncludedNames NONE = new IncludedNames(Map.of(), Set.of(), Set.of());

    public static IncludedNames of(Analysis analysis) {
        if (analysis.sources().files().size() == 1) {
            return NONE;
        }
        Map<String, Kind> symbols = new HashMap<>();
        Set<String> actions = new HashSet<>();
        for (Declaration declaration : analysis.resolver().declarations().all()) {
            if (declaration.eContainer() == analysis.model()) {
                continue;
            }
            if (Kind.of(declaration) == Kind.ACTION) {
                actions.add(declaration.getName());
            } else {
                symbols.put(declaration.getName(), Kind.of(declaration));
            }
        }
        return new IncludedNames(symbols, actions, analysis.resolver().types().allObjects());
    }
}
