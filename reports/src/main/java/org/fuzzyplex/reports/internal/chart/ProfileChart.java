package org.fuzzyplex.reports.internal.chart;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.print.EvenSubset;

/**
 * Performance profiles, after Dolan and Moré (2002): for each contender, the share of models on
 * which its figure is at most so large. An infinite figure stands for a model that it did not
 * solve.
 */
public final class ProfileChart {
  private static final int MOST_STEPS = 300;

  private ProfileChart() {}

  /** Draws ratios to the best contender, which are at least 1, on a logarithmic axis. */
  public static Figure of(String title, String axisTitle, Map<String, double[]> ratios) {
    double largest = Math.max(2, largest(ratios));
    return draw(title, Axis.logarithmic(axisTitle, 1, Math.pow(largest, 1.08)), ratios);
  }

  /** Draws figures that are at least 0, such as losses in percent. */
  public static Figure linear(String title, String axisTitle, Map<String, double[]> figures) {
    double largest = largest(figures);
    return draw(title, new Axis(axisTitle, 0, largest > 0 ? 1.08 * largest : 1, ""), figures);
  }

  private static Figure draw(String title, Axis across, Map<String, double[]> figures) {
    // Contenders with the same curve would hide each other, so they share a line.
    Map<List<Point>, List<String>> curves = new LinkedHashMap<>();
    figures.forEach(
        (name, values) ->
            curves.computeIfAbsent(steps(values, across), same -> new ArrayList<>()).add(name));
    Plot plot = new Plot(290, across, new Axis("share of the models", 0, 104, "%"));
    Figure figure = plot.titled(title);
    Iterator<Mark> marks = Mark.SERIES.iterator();
    curves.forEach(
        (curve, names) -> {
          Mark mark = marks.hasNext() ? marks.next() : Mark.FAINT_LINE;
          plot.line(mark, curve);
          figure.key(mark, mark == Mark.FAINT_LINE ? "the others" : Phrases.list(names, 3));
        });
    return figure.caption(
        "Higher is better. A curve starts at the share of models on which it is the best, and ends"
            + " at the share that it solved.");
  }

  private static List<Point> steps(double[] values, Axis across) {
    double[] sorted = DoubleStream.of(values).filter(Double::isFinite).sorted().toArray();
    List<Point> rises = new ArrayList<>();
    for (int index = 0; index < sorted.length; index++) {
      if (index + 1 == sorted.length || sorted[index + 1] > sorted[index]) {
        rises.add(new Point(sorted[index], 100.0 * (index + 1) / values.length));
      }
    }
    List<Point> curve = new ArrayList<>();
    double share = 0;
    double from = across.low();
    for (Point rise : EvenSubset.of(rises, MOST_STEPS)) {
      if (rise.x() > from) {
        curve.addAll(List.of(new Point(from, share), new Point(rise.x(), share)));
        from = rise.x();
      }
      share = rise.y();
    }
    curve.addAll(List.of(new Point(from, share), new Point(across.high(), share)));
    return curve;
  }

  private static double largest(Map<String, double[]> figures) {
    return figures.values().stream()
        .flatMapToDouble(DoubleStream::of)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }
}
