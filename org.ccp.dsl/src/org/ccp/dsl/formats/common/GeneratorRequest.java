package org.ccp.dsl.formats.common;

import java.util.Set;
import java.util.function.Consumer;

/**
 * What a generator needs besides the analysis.
 *
 * @param baseName the source file's name without folder or extension
 * @param warnings receives the warnings about the output, which the front end should show to the user
 */
public record GeneratorRequest(
        String baseName, ActionSelection selection, Set<FormatOption> options, Consumer<OutputWarning> warnings) {
    public GeneratorRequest(String baseName, ActionSelection selection) {
        this(baseName, selection, Set.of(), warning -> {});
    }

    public static GeneratorRequest everything(String baseName) {
        return new GeneratorRequest(baseName, ActionSelection.ALL);
    }

    public GeneratorRequest withOptions(Set<FormatOption> chosen) {
        return new GeneratorRequest(baseName, selection, Set.copyOf(chosen), warnings);
    }

    public GeneratorRequest withWarnings(Consumer<OutputWarning> listener) {
        return new GeneratorRequest(baseName, selection, options, listener);
    }
}
