package io.github.jmeblur.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The benchmark's arithmetic. Nothing is timed here. */
class ReportTest {
    @Test
    void timingIsTheMedianAndHalfTheQuartileRange() {
        assertEquals(new Timing(10, 0.2), Timing.of(500, 8, 10, 1, 12));
        assertEquals(3, Timing.of(2, 4).median());
    }

    @Test
    void missedTargetsAreMarked() {
        Report report = new Report("a test");
        report.atMost("slow", 1.51, 1.5);
        report.atLeast("fast", 1.7, 1.6);
        assertEquals(
                List.of(
                        "| slow   | 1.51     | at most 1.5  | MISSED |",
                        "| fast   | 1.70     | at least 1.6 | met    |"),
                report.toString().lines().filter(line -> line.contains(" at ")).toList());
    }
}
