package org.ccp.dsl.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ccp.compiler.model.Description;
import org.ccp.compiler.result.Compilation;
import org.ccp.dsl.diagnostics.Diagnostic;

/**
 * What checking a model came to.
 *
 * @param diagnostics sorted by position
 * @param description present if the model is fit for the solver; it leaves out the problems that are not
 * @param compilation present if the solver ran to its end, whatever it found
 */
record Verdict(List<Diagnostic> diagnostics, Optional<Description> description, Optional<Compilation> compilation) {
    public Verdict {
        diagnostics = diagnostics.stream()
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().offset()))
                .toList();
    }
}
