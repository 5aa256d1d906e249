package org.ccp.dsl.formats.common;

import java.io.IOException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.OutputFormat;

/** The writer of one {@link OutputFormat}. */
public interface Generator {
    void write(Analysis analysis, GeneratorRequest request, Appendable out, Cancellation cancellation)
            throws IOException;
}
