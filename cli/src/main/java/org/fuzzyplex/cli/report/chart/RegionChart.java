package org.fuzzyplex.cli.report.chart;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.result.Result;

/** The feasible region of a model of two crisp variables at a few levels, with plans on it. */
public final class RegionChart {
  private static final double FAR = 1e12;
  private static final int MOST_ROWS = 5_000;
  private static final int MOST_CORNERS = 300;
  private static final int MOST_ROW_LABELS = 10;
  private static final Map<Mark, String> MEANINGS =
      Map.of(
          Mark.REGION_0, "level 0",
          Mark.REGION_1, "level 0.5",
          Mark.REGION_2, "level 1",
          Mark.REGION_3, "certain");

  private RegionChart() {}

  /** Draws the region and the plans by their labels, if the model is flat and any level has one. */
  public static Optional<Figure> of(FuzzyModel model, Map<String, Result> plans) {
    if (model.variables().size() != 2
        || model.has(Variable.Kind.FUZZY)
        || model.constraints().size() > MOST_ROWS) {
      return Optional.empty();
    }
    Map<Mark, Region> regions = regions(model);
    List<Point> corners = new ArrayList<>();
    for (Region region : regions.values()) {
      region.within(new Point(-FAR, -FAR), new Point(FAR, FAR)).stream()
          .flatMap(List::stream)
          .forEach(corner -> corners.add(corner.point()));
    }
    if (corners.isEmpty()) {
      return Optional.empty();
    }
    plans.values().forEach(plan -> corners.add(at(plan)));
    Axis across = axis(model.variables().get(0), corners, Point::x);
    Axis up = axis(model.variables().get(1), corners, Point::y);
    Plot plot = new Plot(290, across, up);
    Figure figure = plot.titled("The feasible region");
    List<List<Region.Corner>> labelled = List.of();
    for (Map.Entry<Mark, Region> region : regions.entrySet()) {
      List<List<Region.Corner>> polygons =
          region
              .getValue()
              .within(new Point(across.low(), up.low()), new Point(across.high(), up.high()));
      for (List<Region.Corner> polygon : polygons) {
        List<Region.Corner> drawn = Samples.evenly(polygon, MOST_CORNERS);
        plot.polygon(region.getKey(), drawn.stream().map(Region.Corner::point).toList());
        figure.key(
            region.getKey(),
            regions.size() == 1 ? "feasible" : MEANINGS.getOrDefault(region.getKey(), ""));
      }
      labelled = region.getValue().certain() || polygons.isEmpty() ? labelled : polygons;
    }
    plans.values().forEach(plan -> plot.symbol(Mark.PIN, at(plan)));
    plans.forEach((label, plan) -> plot.label("label", at(plan), label));
    nameEdges(plot, labelled);
    return Optional.of(figure.caption(caption(model, regions)));
  }

  private static Map<Mark, Region> regions(FuzzyModel model) {
    boolean fuzzy = model.constraints().stream().anyMatch(row -> !row.isCrisp());
    Map<Mark, Region> regions = new EnumMap<>(Mark.class);
    regions.put(Mark.REGION_2, new Region(model, 1, false));
    if (fuzzy || model.constraints().stream().anyMatch(row -> row.tolerance().isPresent())) {
      regions.put(Mark.REGION_0, new Region(model, 0, false));
      regions.put(Mark.REGION_1, new Region(model, 0.5, false));
    }
    if (fuzzy) {
      regions.put(Mark.REGION_3, new Region(model, 0, true));
    }
    return regions;
  }

  private static String caption(FuzzyModel model, Map<Mark, Region> regions) {
    String levels =
        regions.containsKey(Mark.REGION_3)
            ? "At a level, some data at least that plausible allows the plan. All data allows a"
                + " certain one. "
            : "";
    String tolerances =
        model.constraints().stream().anyMatch(row -> row.tolerance().isPresent())
            ? "Rows use all their tolerance at level 0, and none at level 1. "
            : "";
    String integers = model.has(Variable.Kind.INTEGER) ? "Integrality is not drawn." : "";
    return (levels + tolerances + integers).strip();
  }

  /** Spans the finite corners, and goes on for a while where the region has no end. */
  private static Axis axis(Variable variable, List<Point> corners, ToDoubleFunction<Point> part) {
    double[] finite =
        corners.stream()
            .filter(point -> Math.max(Math.abs(point.x()), Math.abs(point.y())) < FAR)
            .mapToDouble(part)
            .toArray();
    Axis tight = Axis.around(variable.name(), DoubleStream.of(finite));
    double span = tight.high() - tight.low();
    double more = Math.max(span, Math.max(Math.abs(tight.low()), Math.abs(tight.high()))) / 2;
    boolean openBelow = corners.stream().mapToDouble(part).anyMatch(end -> end < -FAR / 1e3);
    boolean openAbove = corners.stream().mapToDouble(part).anyMatch(end -> end > FAR / 1e3);
    double low = tight.low() - (openBelow ? more : 0);
    return new Axis(
        variable.name(),
        variable.lower() == 0 ? 0 : low,
        tight.high() + (openAbove ? more : 0),
        "");
  }

  private static void nameEdges(Plot plot, List<List<Region.Corner>> polygons) {
    Set<String> named = new HashSet<>();
    for (List<Region.Corner> polygon : polygons) {
      for (int index = 0; index < polygon.size() && named.size() < MOST_ROW_LABELS; index++) {
        Region.Corner corner = polygon.get(index);
        Point next = polygon.get((index + 1) % polygon.size()).point();
        if (!corner.row().isEmpty() && !next.equals(corner.point()) && named.add(corner.row())) {
          plot.label("aside", corner.point().towards(next, 0.5), Markup.clip(corner.row(), 16));
        }
      }
    }
  }

  private static Point at(Result plan) {
    return new Point(plan.variables().get(0).value(), plan.variables().get(1).value());
  }
}
