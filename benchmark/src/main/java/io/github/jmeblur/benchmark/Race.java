package io.github.jmeblur.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL11;

/** Times contenders in turn, round after round, so that a machine's slow moments hit them all alike. */
record Race(int rounds) {
    private static final int WARM_UP_ROUNDS = 3;

    /** Only the work is timed. */
    record Entry(Runnable before, Runnable work, Runnable after) {
        Entry(Runnable before, Runnable work) {
            this(before, work, () -> {});
        }
    }

    List<Timing> run(String title, List<Entry> entries) {
        System.err.print(title + " ");
        double[][] milliseconds = new double[entries.size()][rounds];
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, entries.size()).boxed().toList());
        Random random = new Random(1);
        for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
            // A fixed order would always leave the same contender the warm caches.
            Collections.shuffle(order, random);
            for (int index : order) {
                milliseconds[index][Math.max(0, round)] = time(entries.get(index));
            }
            System.err.print(".");
        }
        System.err.println();
        return Stream.of(milliseconds).map(Timing::of).toList();
    }

    private static double time(Entry entry) {
        entry.before.run();
        GL11.glFinish();
        long start = System.nanoTime();
        entry.work.run();
        GL11.glFinish();
        long end = System.nanoTime();
        entry.after.run();
        return (end - start) / 1e6;
    }
}
