package org.ccp.compiler.plan;

/** Counts the bytes of the arrays that grow with a search, so that it stops before Java runs out of memory. */
final class MemoryBudget {
    /** Past this, the states could not be numbered with ints. */
    private static final long MOST_BYTES = 8L << 30;

    private long freeBytes;

    /** Thrown in place of making an array that does not fit. */
    static final class SpentException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    MemoryBudget(long bytes) {
        freeBytes = Math.min(bytes, MOST_BYTES);
    }

    static MemoryBudget unlimited() {
        return new MemoryBudget(MOST_BYTES);
    }

    /** Call it before making an array. */
    void claim(long bytes) {
        if (bytes > freeBytes) {
            throw new SpentException();
        }
        freeBytes -= bytes;
    }

    void release(long bytes) {
        freeBytes += bytes;
    }
}
