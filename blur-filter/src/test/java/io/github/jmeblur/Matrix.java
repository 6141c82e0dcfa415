package io.github.jmeblur;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Chooses among the combinations of a test's parameters. Under {@code -Pfull} it takes them all. */
public final class Matrix {
    public static final boolean FULL = Boolean.getBoolean("tests.full");

    /** For {@code @MethodSource}. Mesa gives four samples for two, so those add little. */
    public static final String SAMPLES = "io.github.jmeblur.Matrix#samples";

    private Matrix() {}

    public static List<Integer> samples() {
        return FULL ? List.of(1, 2, 4) : List.of(1, 4);
    }

    /** Each value of each parameter meets each of every other. */
    public static Stream<Arguments> pairwise(List<?>... parameters) {
        return covering(true, parameters);
    }

    /** Each value of each parameter comes up. */
    public static Stream<Arguments> eachOnce(List<?>... parameters) {
        return covering(false, parameters);
    }

    /** Greedy: it takes the combination that covers most of what is left. */
    private static Stream<Arguments> covering(boolean pairs, List<?>... parameters) {
        List<List<Object>> all = List.of(List.of());
        for (List<?> values : parameters) {
            all = all.stream()
                    .flatMap(start -> values.stream().map(value -> Stream.concat(start.stream(), Stream.of(value))
                            .toList()))
                    .toList();
        }
        Set<Object> left = new HashSet<>();
        all.forEach(row -> left.addAll(coveredBy(row, pairs)));
        List<List<Object>> chosen = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Object> best = Collections.max(all, Comparator.comparingLong(row -> coveredBy(row, pairs).stream()
                    .filter(left::contains)
                    .count()));
            coveredBy(best, pairs).forEach(left::remove);
            chosen.add(best);
        }
        return (FULL ? all : chosen).stream().map(row -> Arguments.of(row.toArray()));
    }

    private static List<Object> coveredBy(List<Object> row, boolean pairs) {
        List<Object> covered = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            for (int j : IntStream.rangeClosed(pairs ? 0 : i, i).toArray()) {
                covered.add(List.of(i, row.get(i), j, row.get(j)));
            }
        }
        return covered;
    }
}
