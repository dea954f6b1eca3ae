package org.fuzzyplex.reports.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.fuzzyplex.reports.internal.print.Markup;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.result.Sensitivity;

/**
 * A bar for each estimate, the widest on top. It runs from the objective's change at the low end of
 * the estimate's support to that at the high end, both counted from its most likely value.
 */
public final class TornadoChart {
  private static final int MOST_BARS = 10;
  private static final double LEFT = 8;
  private static final double PITCH = 34;
  private static final double LABEL = 17;
  private static final double THICKNESS = 12;

  private TornadoChart() {}

  /** Draws estimates that are in order of swing, unless there are none. */
  public static Optional<Figure> of(
      String objective, String where, List<Sensitivity> estimates, Names names) {
    if (estimates.isEmpty()) {
      return Optional.empty();
    }
    List<Sensitivity> shown = estimates.subList(0, Math.min(MOST_BARS, estimates.size()));
    Axis axis =
        Axis.around(
            "change in " + objective,
            shown.stream().flatMapToDouble(each -> DoubleStream.of(atLow(each), atHigh(each))));
    double bottom = Plot.TOP + PITCH * shown.size() + 2;
    Svg svg = new Svg((int) Math.ceil(bottom + Plot.BELOW));
    Plot.frame(svg, axis, "estimates, by swing", LEFT, bottom);
    svg.line(Mark.AXIS, across(axis, 0), Plot.TOP, across(axis, 0), bottom);
    for (int index = 0; index < shown.size(); index++) {
      draw(
          svg,
          axis,
          names.shown(shown.get(index).name()),
          shown.get(index),
          Plot.TOP + index * PITCH);
    }
    return Optional.of(
        new Figure("Which estimates matter" + where, svg)
            .key(Mark.AT_LOW, "estimate at its lowest")
            .key(Mark.AT_HIGH, "at its highest")
            .caption(
                "Each bar moves one estimate from its most likely value, and holds the others. It"
                    + " is a first-order guide."
                    + (shown.size() < estimates.size()
                        ? " These are the widest " + shown.size() + " of " + estimates.size() + "."
                        : "")));
  }

  private static void draw(Svg svg, Axis axis, String name, Sensitivity estimate, double top) {
    String swing = Wording.brief(estimate.swing());
    double room = Plot.RIGHT - LEFT - Svg.widthOf(swing) - 12;
    svg.text("label", LEFT, top + 13, Markup.clip(name, (int) (room / 7.6)));
    svg.text("aside end", Plot.RIGHT, top + 13, swing);
    bar(svg, Mark.AT_LOW, across(axis, 0), across(axis, atLow(estimate)), top + LABEL);
    bar(svg, Mark.AT_HIGH, across(axis, 0), across(axis, atHigh(estimate)), top + LABEL);
  }

  private static void bar(Svg svg, Mark mark, double from, double to, double top) {
    if (from != to) {
      double base = top + THICKNESS;
      svg.path(
          mark,
          List.of(
              new Point(from, top), new Point(to, top), new Point(to, base), new Point(from, base)),
          true);
    }
  }

  private static double atLow(Sensitivity each) {
    return each.slope() * (each.estimate().a() - each.estimate().mode());
  }

  private static double atHigh(Sensitivity each) {
    return each.slope() * (each.estimate().d() - each.estimate().mode());
  }

  private static double across(Axis axis, double value) {
    return LEFT + axis.fraction(value) * (Plot.RIGHT - LEFT);
  }
}
