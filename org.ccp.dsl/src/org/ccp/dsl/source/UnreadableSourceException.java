package org.ccp.dsl.source;

import java.io.IOException;

/** What was read is no domain description at all. The message names the cause, but not the file. */
public final class UnreadableSourceException extends IOException {
    private static final long serialVersionUID = 1L;

    UnreadableSourceException(String cause) {
        super(cause);
    }
}
