package org.ccp.dsl.formats.common;

import java.io.IOException;
import org.ccp.compiler.control.Cancellation;
import org.ccp.compiler.result.Compilation;
import org.ccp.dsl.analysis.Analysis;

/** The writer of one output format. */
public interface Generator {
    void write(Analysis analysis, GeneratorRequest request, Appendable out, Cancellation cancellation)
            throws IOException;

    /** A lower bound on the size of the output in bytes. Only a format that can be huge needs to override it. */
    default long leastSize(Compilation compilation) {
        return 0;
    }
}
