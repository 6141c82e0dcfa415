package io.github.jmeblur.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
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

    /** Each entry has a name of any kind, by which its timing is found. */
    record Results<K>(Map<K, Timing> timings) {
        Timing of(K name) {
            return Objects.requireNonNull(timings.get(name), () -> name + " was not in the race");
        }
    }

    <K> Results<K> run(String title, Map<K, Entry> entries) {
        Map<K, DoubleSupplier> timed = new LinkedHashMap<>();
        entries.forEach((name, entry) -> timed.put(name, () -> time(entry)));
        return runSelfTimed(title, timed);
    }

    /** Each gives its own milliseconds. */
    <K> Results<K> runSelfTimed(String title, Map<K, DoubleSupplier> entries) {
        System.err.print(title + " ");
        Map<K, double[]> milliseconds = new HashMap<>();
        List<Map.Entry<K, DoubleSupplier>> order = new ArrayList<>(entries.entrySet());
        Random random = new Random(1);
        for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
            // A fixed order would always leave the same contender the warm caches.
            Collections.shuffle(order, random);
            for (Map.Entry<K, DoubleSupplier> named : order) {
                double[] times = milliseconds.computeIfAbsent(named.getKey(), unused -> new double[rounds]);
                times[Math.max(0, round)] = named.getValue().getAsDouble();
            }
            System.err.print(".");
        }
        System.err.println();
        Map<K, Timing> timings = new HashMap<>();
        milliseconds.forEach((name, times) -> timings.put(name, Timing.of(times)));
        return new Results<>(timings);
    }

    /** For frames that are too short to time alone: runs so many at a time, and gives the time of one. */
    <K> Results<K> runInBatches(String title, int batch, Map<K, Runnable> frames) {
        Map<K, Entry> entries = new LinkedHashMap<>();
        frames.forEach((name, frame) -> entries.put(
                name, new Entry(() -> {}, () -> IntStream.range(0, batch).forEach(i -> frame.run()))));
        Map<K, Timing> timings = new HashMap<>(run(title, entries).timings());
        timings.replaceAll((name, whole) -> new Timing(whole.median() / batch, whole.spread()));
        return new Results<>(timings);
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
