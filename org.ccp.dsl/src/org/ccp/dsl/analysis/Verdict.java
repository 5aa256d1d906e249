package org.ccp.dsl.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.result.Compilation;
import org.ccp.dsl.diagnostics.Diagnostic;

/**
 * The result of checking a model.
 *
 * @param diagnostics sorted by position
 * @param description present if the model is fit for the solver; problems that have errors are left out
 * @param compilation present if the solver ran to its end, whatever it found
 */
record Verdict(List<Diagnostic> diagnostics, Optional<Description> description, Optional<Compilation> compilation) {
    public Verdict {
        diagnostics = diagnostics.stream()
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()))
                .toList();
    }
}
