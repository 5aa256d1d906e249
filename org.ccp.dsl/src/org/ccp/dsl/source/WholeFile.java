package org.ccp.dsl.source;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that neither a killed process nor a full disk leaves it half written. */
public final class WholeFile {
    /** Writes the new bytes, and leaves the stream open. */
    @FunctionalInterface
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Creates or replaces the file, and keeps its permissions. The path must not be a symbolic link. */
    public static void write(Path file, Bytes bytes) throws IOException {
        requireWritable(file);
        // Files.createTempFile would ignore the umask.
        Path draft = file.resolveSibling(
                ".ccp-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        draft.toFile().deleteOnExit();
        FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE);
        try {
            try (channel) {
                copyPermissions(file, draft);
                bytes.writeTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /**
     * Refuses a read-only file. This needs its own check, because moving the new file into place would replace even a
     * read-only one.
     */
    public static void requireWritable(Path file) throws AccessDeniedException {
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString(), null, "permission denied");
        }
    }

    private static void copyPermissions(Path file, Path draft) throws IOException {
        if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
        }
    }
}
