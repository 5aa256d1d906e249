package org.ccp.dsl.generator;

import java.io.IOException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;

/** The writer of one {@link OutputFormat}. */
interface Generator {
    void write(Analysis analysis, GeneratorRequest request, Appendable out, Cancellation cancellation)
            throws IOException;
}
