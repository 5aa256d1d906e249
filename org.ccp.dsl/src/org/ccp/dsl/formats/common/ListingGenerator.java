package org.ccp.dsl.formats.common;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.control.Workers;
import org.ccp.compiler.result.CompiledAction;
import org.ccp.compiler.result.Operator;
import org.ccp.dsl.analysis.Analysis;
import org.eclipse.xtend2.lib.StringConcatenationClient;

/**
 * A text format with one paragraph for each action instance. The paragraphs are filled in side by side, a few
 * pages at a time, so that the whole text is never in memory.
 */
public abstract class ListingGenerator implements Generator {
    private static final int PAGES_AT_A_TIME = 8;
    private static final int CHARACTERS_PER_PAGE = 1 << 17;

    @Override
    public void write(Analysis analysis, GeneratorRequest request, Appendable out, Cancellation cancellation)
            throws IOException {
        if (analysis.compilation().isEmpty()) {
            return;
        }
        PaperText text = new PaperText(analysis.description().orElseThrow());
        out.append(text.derivedFluents());
        boolean atStart = text.derivedFluents().isEmpty();
        for (CompiledAction action : analysis.compilation().orElseThrow().actions()) {
            List<Operator> operators = request.selection().operators(action);
            int perPage = 1;
            for (int done = 0; done < operators.size(); ) {
                List<List<Operator>> parts = Lists.partition(operators.subList(done, operators.size()), perPage);
                List<String> pages = Workers.map(
                        Math.min(PAGES_AT_A_TIME, parts.size()),
                        index -> page(action, parts.get(index), text, cancellation));
                for (String page : pages) {
                    out.append(atStart ? page.substring(1) : page);
                    atStart = false;
                }
                done += pages.size() * perPage;
                perPage = Math.max(1, CHARACTERS_PER_PAGE / (pages.get(0).length() / perPage + 1));
            }
        }
    }

    /** The paragraphs of the operators, each after an empty line. */
    private String page(CompiledAction action, List<Operator> operators, PaperText text, Cancellation cancellation) {
        ParagraphBuffer page = new ParagraphBuffer();
        for (Operator operator : operators) {
            cancellation.check();
            page.newLine();
            page.fill(paragraph(action, operator, text, cancellation));
        }
        return page.toString();
    }

    /** No value that the template inserts may have a line end. */
    public abstract StringConcatenationClient paragraph(
            CompiledAction action, Operator operator, PaperText text, Cancellation cancellation);
}
