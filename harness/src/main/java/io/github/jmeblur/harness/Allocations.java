package io.github.jmeblur.harness;

import java.lang.management.ManagementFactory;

/** Measures the heap memory that the calling thread takes. */
public final class Allocations {
    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Allocations() {}

    /** The least of several runs, since the JVM's own bookkeeping sometimes adds to one. */
    public static long bytesPerRun(Runnable work) {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 20; run++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            work.run();
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
