package io.github.jmeblur.benchmark;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.Styler;

/** Time against sigma, for every contender. */
final class TimeChart {
    private static final int[] COLOURS = {
        0x56B4E9, 0x0072B2, 0x009E73, 0xCC79A7, 0xE69F00, 0x8844AA, 0xD55E00, 0x000000, 0x999999
    };

    private TimeChart() {}

    static void save(List<Row> rows, Path file) throws IOException {
        XYChart chart = new XYChartBuilder()
                .width(900)
                .height(520)
                .theme(Styler.ChartTheme.Matlab)
                .title("Time for one 1080p frame: lower is better")
                .xAxisTitle("Sigma in pixels")
                .yAxisTitle("Milliseconds")
                .build();
        // Sigma is plotted by its exponent, so that the ticks fall on the measured values.
        chart.getStyler()
                .setxAxisTickLabelsFormattingFunction(
                        exponent -> exponent % 1 == 0 ? Report.number(Math.pow(2, exponent), 0) : " ")
                .setYAxisLogarithmic(true)
                .setYAxisLogarithmicDecadeOnly(false)
                .setYAxisDecimalPattern("0.#")
                .setSeriesColors(IntStream.of(COLOURS).mapToObj(Color::new).toArray(Color[]::new));
        chart.getStyler().setXAxisTickMarkSpacingHint(110);
        for (Contender contender : Contender.values()) {
            chart.addSeries(
                    contender.label,
                    rows.stream().map(row -> log2(row.sigma)).toList(),
                    rows.stream().map(row -> row.time(contender).median()).toList());
        }
        BitmapEncoder.saveBitmap(chart, file.toString(), BitmapEncoder.BitmapFormat.PNG);
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }
}
