package org.ccp.dsl.formats.common;

import java.io.IOException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.result.Compilation;
import org.ccp.dsl.analysis.Analysis;
import org.ccp.dsl.formats.OutputFormat;

/** The writer of one {@link OutputFormat}. */
public interface Generator {
    void write(Analysis analysis, GeneratorRequest request, Appendable out, Cancellation cancellation)
            throws IOException;

    /** A number of bytes that the whole output has at least. Only a format that can be huge needs to say more than 0. */
    default long leastSize(Compilation compilation) {
        return 0;
    }
}
