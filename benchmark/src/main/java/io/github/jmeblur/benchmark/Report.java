package io.github.jmeblur.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables in Markdown, lined up to be read in a terminal too, and the targets that they meet or miss. */
final class Report {
    private final StringBuilder text = new StringBuilder();
    private final List<List<String>> targets = new ArrayList<>();

    Report(String machine) {
        text.append("Measured on ").append(machine).append(".\n");
    }

    static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    static List<String> row(Object first, Object... others) {
        return Stream.concat(Stream.of(first), Stream.of(others))
                .map(String::valueOf)
                .toList();
    }

    void table(String title, List<String> heading, List<List<String>> rows) {
        text.append(format(title, heading, rows));
    }

    void atMost(String what, double measured, double limit) {
        target(what, measured, "at most " + limit, measured <= limit);
    }

    void atLeast(String what, double measured, double limit) {
        target(what, measured, "at least " + limit, measured >= limit);
    }

    @Override
    public String toString() {
        return text + format("Targets", List.of("Figure", "Measured", "Target", "Result"), targets);
    }

    private void target(String what, double measured, String limit, boolean met) {
        targets.add(List.of(what, number(measured, 2), limit, met ? "met" : "MISSED"));
    }

    private static String format(String title, List<String> heading, List<List<String>> rows) {
        List<List<String>> lines = new ArrayList<>(List.of(heading));
        lines.addAll(rows);
        int[] widths = IntStream.range(0, heading.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
        StringBuilder table = new StringBuilder("\n### " + title + "\n\n");
        for (List<String> line : lines) {
            for (int column = 0; column < widths.length; column++) {
                table.append("| ")
                        .append(line.get(column))
                        .append(" ".repeat(widths[column] + 1 - line.get(column).length()));
            }
            table.append("|\n");
        }
        return table.toString();
    }
}
