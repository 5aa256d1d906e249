package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Set;

/** Tells a reader that has left, as {@code head} does, from a real failure to write. */
final class ClosedPipe {
    private static final Set<String> ENGLISH =
            Set.of("Broken pipe", "The pipe is being closed", "The pipe has been ended");

    private ClosedPipe() {}

    static boolean caused(IOException failure) {
        String message = failure.getMessage();
        return message != null && (ENGLISH.contains(message) || message.equals(localMessage()));
    }

    /** Java gives no error number, only the system's translated message, so we provoke the same error to compare. */
    private static String localMessage() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException closed) {
            return closed.getMessage();
        }
    }
}
