package org.ccp.dsl.formats.common;

import java.io.IOException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.eclipse.xtend2.lib.StringConcatenationClient;

/** A text format with one paragraph for each action instance. Only one paragraph is in memory at a time. */
public abstract class ListingGenerator implements Generator {

    @Override
    public void write(Analysis analysis, GeneratorRequest request, Appendable out, Cancellation cancellation)
            throws IOException {
        if (analysis.compilation().isEmpty()) {
            return;
        }
        PaperText text = new PaperText(analysis.description().orElseThrow());
        out.append(text.derivedFluents());
        String gap = text.derivedFluents().isEmpty() ? "" : "\n";
        for (CompiledAction action : analysis.compilation().orElseThrow().actions()) {
            for (Operator operator : request.selection().operators(action)) {
                cancellation.check();
                out.append(gap).append(TemplateText.of(paragraph(action, operator, text, cancellation)));
                gap = "\n";
            }
        }
    }

    public abstract StringConcatenationClient paragraph(
            CompiledAction action, Operator operator, PaperText text, Cancellation cancellation);
}
