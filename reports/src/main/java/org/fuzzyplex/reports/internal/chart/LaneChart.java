package org.fuzzyplex.reports.internal.chart;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.reports.internal.print.Markup;

/**
 * Several membership functions above one axis, each in its own labelled lane, so that they need no
 * colours to be told apart.
 */
public final class LaneChart {
  private static final double LEFT = 16;
  private static final double LABEL = 20;
  private static final double GAP = 7;
  private static final double USUAL_HEIGHT = 220;

  private LaneChart() {}

  /**
   * One number.
   *
   * @param label what stands above it, at the left
   * @param remark what stands above it, at the right
   * @param pin the value to mark, such as its rank
   */
  public record Lane(String label, String remark, FuzzyNumber number, OptionalDouble pin) {}

  /** Draws the lanes from the top down. */
  public static Figure of(String title, String axisTitle, String pinMeaning, List<Lane> lanes) {
    Axis axis =
        Axis.around(
            axisTitle,
            lanes.stream()
                .flatMapToDouble(
                    lane ->
                        DoubleStream.concat(
                            DoubleStream.of(lane.number().a(), lane.number().d()),
                            lane.pin().stream())));
    double pitch = Math.max(52, USUAL_HEIGHT / lanes.size());
    double bottom = Plot.TOP + pitch * lanes.size();
    Svg svg = new Svg((int) Math.ceil(bottom + Plot.BELOW));
    Plot.frame(svg, axis, "membership, from 0 to 1 in each lane", LEFT, bottom);
    for (int index = 0; index < lanes.size(); index++) {
      draw(svg, axis, lanes.get(index), Plot.TOP + index * pitch, pitch - LABEL - GAP);
    }
    Figure figure = new Figure(title, svg);
    return lanes.stream().anyMatch(lane -> lane.pin().isPresent())
        ? figure.key(Mark.PIN, pinMeaning)
        : figure;
  }

  private static void draw(Svg svg, Axis axis, Lane lane, double top, double rise) {
    double base = top + LABEL + rise;
    double room = Plot.RIGHT - LEFT - Svg.widthOf(lane.remark()) - 12;
    svg.text("label", LEFT, top + 13, Markup.clip(lane.label(), Math.max(6, (int) (room / 7.2))));
    svg.text("aside end", Plot.RIGHT, top + 13, lane.remark());
    svg.text("end", LEFT - 5, base + 3, "0");
    svg.text("end", LEFT - 5, base - rise + 6, "1");
    svg.path(
        Mark.AXIS,
        List.of(new Point(LEFT, base - rise), new Point(LEFT, base), new Point(Plot.RIGHT, base)),
        false);
    for (List<Point> outline : MembershipChart.outlines(lane.number())) {
      svg.path(
          Mark.AREA,
          Lists.transform(
              outline, point -> new Point(across(axis, point.x()), base - point.y() * rise)),
          false);
    }
    lane.pin().ifPresent(value -> svg.symbol(Mark.PIN, new Point(across(axis, value), base)));
  }

  private static double across(Axis axis, double value) {
    return LEFT + axis.fraction(value) * (Plot.RIGHT - LEFT);
  }
}
