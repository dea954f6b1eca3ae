package org.fuzzyplex.reports.internal.chart;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.internal.text.Phrases;

/** Named points. Each gets a number, which the caption explains, since long names would collide. */
public final class ScatterChart {
  private static final int MOST_POINTS = 40;

  private ScatterChart() {}

  /** Draws the points that have both coordinates. Those that lie together share a number. */
  public static Figure of(String title, String xTitle, String yTitle, Map<String, Point> points) {
    Map<String, Point> shown =
        Maps.filterValues(points, point -> Double.isFinite(point.x() + point.y()));
    Axis across = Axis.around(xTitle, shown.values().stream().mapToDouble(Point::x));
    Axis up = Axis.around(yTitle, shown.values().stream().mapToDouble(Point::y));
    Map<Point, List<String>> places = new LinkedHashMap<>();
    shown.forEach(
        (name, point) -> {
          Point place =
              places.keySet().stream()
                  .filter(
                      other ->
                          across.isClose(other.x(), point.x()) && up.isClose(other.y(), point.y()))
                  .findFirst()
                  .orElse(point);
          places.computeIfAbsent(place, first -> new ArrayList<>()).add(name);
        });
    Plot plot = new Plot(290, across, up);
    places.keySet().forEach(point -> plot.symbol(Mark.DOT, point));
    List<String> key = new ArrayList<>();
    for (Map.Entry<Point, List<String>> place : Iterables.limit(places.entrySet(), MOST_POINTS)) {
      String number = Integer.toString(key.size() + 1);
      plot.label(place.getKey(), number);
      key.add(number + "\u00a0" + Phrases.list(place.getValue()));
    }
    return plot.titled(title).caption(String.join(" · ", key));
  }
}
