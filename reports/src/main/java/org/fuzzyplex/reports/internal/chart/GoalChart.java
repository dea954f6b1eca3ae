package org.fuzzyplex.reports.internal.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.reports.internal.print.Markup;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.result.GoalResult;
import org.fuzzyplex.result.Result;

/** A bar for each goal, as long as its membership. */
public final class GoalChart {
  private static final int MOST_BARS = 10;
  private static final double LEFT = 10;
  private static final double PITCH = 44;
  private static final double BAR = 14;

  private GoalChart() {}

  /** Draws a result's goals, if it has any. */
  public static Optional<Figure> of(Result result) {
    List<GoalResult> goals = result.goals();
    if (goals.size() > MOST_BARS) {
      goals =
          goals.stream()
              .sorted(Comparator.comparingDouble(GoalResult::membership))
              .limit(MOST_BARS)
              .toList();
    }
    if (goals.isEmpty()) {
      return Optional.empty();
    }
    double bottom = Plot.TOP + PITCH * goals.size();
    Svg svg = new Svg((int) (bottom + Plot.BELOW));
    Plot.frame(
        svg,
        new Axis("membership: 0 at the worst value, 1 at the best", 0, 1, ""),
        "goal",
        LEFT,
        bottom);
    for (int index = 0; index < goals.size(); index++) {
      draw(svg, goals.get(index), Plot.TOP + index * PITCH);
    }
    Figure figure = new Figure("How far each goal is met", svg);
    return Optional.of(
        figure.caption(
            "Each goal shows its value, and then its worst and its best."
                + (goals.size() < result.goals().size()
                    ? " These are the least satisfied goals."
                    : "")));
  }

  private static void draw(Svg svg, GoalResult goal, double top) {
    String remark =
        Wording.brief(goal.value())
            + " ("
            + Wording.brief(goal.worst())
            + " → "
            + Wording.brief(goal.best())
            + ")";
    double room = Plot.RIGHT - LEFT - Svg.widthOf(remark) - 12;
    svg.text(
        "label",
        LEFT,
        top + 15,
        Markup.clip(goal.name(), Math.max(6, (int) (room / Svg.widthOf("x")))));
    svg.text("aside end", Plot.RIGHT, top + 15, remark);
    double end = LEFT + goal.membership() * (Plot.RIGHT - LEFT);
    double y = top + 21;
    svg.path(
        Mark.AREA,
        List.of(
            new Point(LEFT, y),
            new Point(end, y),
            new Point(end, y + BAR),
            new Point(LEFT, y + BAR)),
        true);
  }
}
