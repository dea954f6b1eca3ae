package org.fuzzyplex.reports.internal.chart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.reports.internal.print.EvenSubset;
import org.fuzzyplex.reports.internal.print.Markup;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Tolerances;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.result.Result;

/** The feasible region of a model of two crisp variables at a few levels, with plans on it. */
public final class RegionChart {
  private static final double FAR = FeasibleRegion.FAR;
  private static final double OPEN_REACH = 2.5;
  private static final double CLOSED_REACH = 20;
  private static final int MOST_ROWS = 5_000;
  private static final int MOST_CORNERS = 300;
  private static final int MOST_ROW_LABELS = 10;

  private RegionChart() {}

  /** Draws the region and the plans by their labels, if the model is flat and any level has one. */
  public static Optional<Figure> of(FuzzyModel model, Map<String, Result> plans) {
    if (model.variables().size() != 2
        || model.has(Variable.Kind.FUZZY)
        || model.constraints().size() > MOST_ROWS
        || model.constraints().stream().anyMatch(TiedEntries::anywhere)) {
      return Optional.empty();
    }
    Map<Mark, FeasibleRegion> regions = regions(model);
    List<Point> corners = new ArrayList<>();
    for (FeasibleRegion region : regions.values()) {
      region.polygons().stream()
          .flatMap(List::stream)
          .forEach(corner -> corners.add(corner.point()));
    }
    if (corners.isEmpty()) {
      return Optional.empty();
    }
    List<Point> pins = plans.values().stream().map(RegionChart::at).toList();
    Axis across = axis(model.variables().get(0), corners, pins, Point::x);
    Axis up = axis(model.variables().get(1), corners, pins, Point::y);
    Plot plot = new Plot(290, across, up);
    Figure figure = plot.titled("The feasible region");
    List<List<FeasibleRegion.Corner>> labelled = List.of();
    List<String> empty = new ArrayList<>();
    for (Map.Entry<Mark, FeasibleRegion> region : regions.entrySet()) {
      List<List<FeasibleRegion.Corner>> polygons =
          region
              .getValue()
              .within(new Point(across.low(), up.low()), new Point(across.high(), up.high()));
      polygons.forEach(polygon -> draw(plot, region.getKey(), polygon));
      if (!polygons.isEmpty()) {
        figure.key(region.getKey(), regions.size() == 1 ? "feasible" : meaning(region.getValue()));
      } else if (region.getValue().polygons().isEmpty()) {
        empty.add(meaning(region.getValue()));
      }
      labelled = region.getValue().certain() || polygons.isEmpty() ? labelled : polygons;
    }
    pins.forEach(pin -> plot.symbol(Mark.PIN, pin));
    plans.forEach((label, plan) -> plot.label(at(plan), label));
    nameEdges(plot, labelled);
    String missing = empty.isEmpty() ? "" : " Empty: " + String.join(", ", empty) + ".";
    return Optional.of(figure.caption((caption(model, regions) + missing).strip()));
  }

  /** Outlines only where the region ends, so that one without end runs off the chart. */
  private static void draw(Plot plot, Mark mark, List<FeasibleRegion.Corner> polygon) {
    List<FeasibleRegion.Corner> corners = EvenSubset.of(polygon, MOST_CORNERS);
    plot.fill(mark, corners.stream().map(FeasibleRegion.Corner::point).toList());
    for (int index = 0; index < corners.size(); index++) {
      if (corners.get(index).isLimit()) {
        Point next = corners.get((index + 1) % corners.size()).point();
        plot.edge(mark, List.of(corners.get(index).point(), next));
      }
    }
  }

  private static String meaning(FeasibleRegion region) {
    return region.certain() ? "certain" : "level " + Numbers.degree(region.level());
  }

  private static Map<Mark, FeasibleRegion> regions(FuzzyModel model) {
    boolean fuzzy = model.constraints().stream().anyMatch(row -> !row.isCrisp());
    Map<Mark, FeasibleRegion> regions = new EnumMap<>(Mark.class);
    regions.put(Mark.REGION_2, new FeasibleRegion(model, 1, false));
    if (fuzzy || model.constraints().stream().anyMatch(row -> row.tolerance().isPresent())) {
      regions.put(Mark.REGION_0, new FeasibleRegion(model, 0, false));
      regions.put(Mark.REGION_1, new FeasibleRegion(model, 0.5, false));
    }
    if (fuzzy) {
      regions.put(Mark.REGION_3, new FeasibleRegion(model, 0, true));
    }
    return regions;
  }

  private static String caption(FuzzyModel model, Map<Mark, FeasibleRegion> regions) {
    String levels =
        regions.containsKey(Mark.REGION_3)
            ? "A level holds the plans that some data of at least that membership allows. All"
                + " data allows a certain plan. "
            : "";
    String tolerances =
        model.constraints().stream().anyMatch(row -> row.tolerance().isPresent())
            ? "Rows use all their tolerance at level 0, and none at level 1. "
            : "";
    String integers = model.has(Variable.Kind.INTEGER) ? "Integrality is not drawn." : "";
    return (levels + tolerances + integers).strip();
  }

  /**
   * Spans the finite corners, and goes on for a while where the region has no end. It stops short
   * of corners so far past the plans that these would huddle at zero, but never of all corners.
   */
  private static Axis axis(
      Variable variable, List<Point> corners, List<Point> pins, ToDoubleFunction<Point> part) {
    double[] finite =
        Stream.concat(corners.stream(), pins.stream())
            .filter(point -> Math.max(Math.abs(point.x()), Math.abs(point.y())) < FAR)
            .mapToDouble(part)
            .toArray();
    Axis tight = Axis.around(variable.name(), DoubleStream.of(finite));
    double span = tight.high() - tight.low();
    double more = Math.max(span, Math.max(Math.abs(tight.low()), Math.abs(tight.high()))) / 2;
    boolean openBelow = corners.stream().mapToDouble(part).anyMatch(end -> end < -FAR / 1e3);
    boolean openAbove = corners.stream().mapToDouble(part).anyMatch(end -> end > FAR / 1e3);
    double low = tight.low() - (openBelow ? more : 0);
    double high = tight.high() + (openAbove ? more : 0);
    double farthest = pins.stream().mapToDouble(part).max().orElse(0);
    if (variable.lower() == 0 && farthest > Tolerances.SAME_COORDINATE * high) {
      double noise = Tolerances.SAME_COORDINATE * high;
      double nearestCorner =
          corners.stream().mapToDouble(part).filter(end -> end > noise).min().orElse(0);
      high =
          Math.min(
              high,
              openAbove ? farthest * OPEN_REACH : Math.max(farthest, nearestCorner) * CLOSED_REACH);
    }
    return new Axis(
        Wording.labelled(variable.name(), variable.label()),
        variable.lower() == 0 ? 0 : low,
        high,
        "");
  }

  private static void nameEdges(Plot plot, List<List<FeasibleRegion.Corner>> polygons) {
    Set<String> named = new HashSet<>();
    for (List<FeasibleRegion.Corner> polygon : polygons) {
      for (int index = 0; index < polygon.size() && named.size() < MOST_ROW_LABELS; index++) {
        FeasibleRegion.Corner corner = polygon.get(index);
        Point next = polygon.get((index + 1) % polygon.size()).point();
        if (!corner.row().isEmpty() && !next.equals(corner.point()) && named.add(corner.row())) {
          plot.name(corner.point(), next, Markup.clip(corner.row(), 16));
        }
      }
    }
  }

  private static Point at(Result plan) {
    return new Point(plan.variables().get(0).value(), plan.variables().get(1).value());
  }
}
