package org.fuzzyplex.reports.internal.chart;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fuzzyplex.reports.internal.print.Markup;
import org.fuzzyplex.reports.internal.print.Tolerances;
import org.fuzzyplex.reports.internal.print.Wording;

/** A titled range of values, with round ticks. */
record Axis(
    String title, double low, double high, String unit, boolean logarithmic, List<String> names) {
  private static final double MARGIN = 0.06;
  private static final double FARTHEST = 1e300;
  private static final double CLOSE = 0.01;
  private static final int MOST_POWERS = 6;
  private static final int LONGEST_NAME = 14;
  private static final int[] ROUND_STEPS = {1, 2, 5};

  /** A round value and its text. */
  record Tick(double value, String label) {}

  Axis(String title, double low, double high, String unit) {
    this(title, low, high, unit, false, List.of());
  }

  /** Returns an axis of ratios, from 1 or more, with a tick at powers of 2. */
  static Axis logarithmic(String title, double low, double high) {
    return new Axis(title, low, high, "×", true, List.of());
  }

  /** Returns an axis with a name at each whole number from 0. */
  static Axis ofNames(String title, List<String> names) {
    return new Axis(
        title,
        -0.5,
        names.size() - 0.5,
        "",
        false,
        Lists.transform(names, name -> Markup.clip(name, LONGEST_NAME)));
  }

  /** Returns an axis a little wider than the values. It has some width even if they are equal. */
  static Axis around(String title, DoubleStream values) {
    DoubleSummaryStatistics range =
        values
            .map(value -> Doubles.constrainToRange(value, -FARTHEST, FARTHEST))
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin = MARGIN * (high - low > Tolerances.SAME_COORDINATE * size ? high - low : size);
    margin = margin < 1 / FARTHEST ? 1 : margin;
    return new Axis(title, low - margin, high + margin, "");
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double fraction(double value) {
    double share =
        logarithmic
            ? Math.log(Math.max(1, value / low)) / Math.log(high / low)
            : (value - low) / (high - low);
    return Doubles.constrainToRange(share, 0, 1);
  }

  /** Returns whether the markers of two values would cover each other. */
  boolean isClose(double one, double other) {
    return Math.abs(fraction(one) - fraction(other)) < CLOSE;
  }

  /** Returns the densest round ticks whose labels fit side by side in that length. */
  List<Tick> ticksAcross(double length) {
    if (!names.isEmpty()) {
      double widest = names.stream().mapToDouble(Svg::widthOf).max().orElseThrow() + 10;
      int step = (int) Math.ceil(widest * names.size() / length);
      return IntStream.iterate(0, index -> index < names.size(), index -> index + step)
          .mapToObj(index -> new Tick(index, names.get(index)))
          .toList();
    }
    if (!logarithmic) {
      return ticks(length, true);
    }
    double factor = Math.pow(2, Math.ceil(Math.log(high / low) / Math.log(2) / MOST_POWERS));
    return DoubleStream.iterate(low, value -> value <= high, value -> value * factor)
        .mapToObj(value -> new Tick(value, Wording.brief(value) + unit))
        .toList();
  }

  /** Returns the densest round ticks whose labels fit above each other in that length. */
  List<Tick> ticksUp(double length) {
    return ticks(length, false);
  }

  private List<Tick> ticks(double length, boolean across) {
    for (int power = (int) Math.floor(Math.log10(high - low)) - 1; ; power++) {
      for (int multiple : ROUND_STEPS) {
        BigDecimal step = BigDecimal.valueOf(multiple).scaleByPowerOfTen(power);
        List<Tick> ticks = multiplesOf(step);
        double needed = across ? Math.max(44, widest(ticks) + 16) : 30;
        if (step.doubleValue() / (high - low) * length >= needed) {
          return ticks;
        }
      }
    }
  }

  static double widest(List<Tick> ticks) {
    return ticks.stream().mapToDouble(tick -> Svg.widthOf(tick.label())).max().orElse(0);
  }

  private List<Tick> multiplesOf(BigDecimal step) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    DecimalFormat format =
        new DecimalFormat(
            size >= 1e9 || size < 1e-4 ? "0.############E0" : "#,##0.##############",
            DecimalFormatSymbols.getInstance(Locale.ROOT));
    List<Tick> ticks = new ArrayList<>();
    long first = (long) Math.ceil(low / step.doubleValue() - Tolerances.SAME_COORDINATE);
    long last = (long) Math.floor(high / step.doubleValue() + Tolerances.SAME_COORDINATE);
    for (long index = first; index <= last; index++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(index));
      String text = index == 0 ? "0" : format.format(value).replace('E', 'e').replace('-', '−');
      ticks.add(new Tick(value.doubleValue(), text + unit));
    }
    return ticks;
  }
}
