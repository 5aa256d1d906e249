package org.ccp.dsl.ide.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Set;

/**
 * Tells whether a write failed only because the reader closed the pipe, as {@code head} does. That is not an error.
 */
final class ClosedPipe {
    private static final Set<String> ENGLISH =
            Set.of("Broken pipe", "The pipe is being closed", "The pipe has been ended");

    private ClosedPipe() {}

    static boolean caused(IOException failure) {
        String message = failure.getMessage();
        return message != null && (ENGLISH.contains(message) || message.equals(localMessage()));
    }

    /**
     * The message for a closed pipe in the system's language. Java gives only that message and no error number, so we
     * provoke the same error to get a message to compare with.
     */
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
