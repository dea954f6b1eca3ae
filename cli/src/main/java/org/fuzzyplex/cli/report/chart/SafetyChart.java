package org.fuzzyplex.cli.report.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyplex.compare.Plan;

/** Value against safety: what each step towards a safer plan costs. */
public final class SafetyChart {
  private static final int MOST_POINTS = 300;
  private static final int MOST_LABELS = 40;
  private static final double UNSAFE = 0.2;

  private SafetyChart() {}

  /** Draws the plans, if they have both figures. The featured ones are labelled first. */
  public static Optional<Figure> of(String objective, List<Plan> plans, List<Plan> featured) {
    if (plans.isEmpty()
        || plans.stream().anyMatch(plan -> plan.safety().isEmpty() || plan.expected().isEmpty())) {
      return Optional.empty();
    }
    // An impossible plan can promise any value, which would flatten the rest.
    boolean anyPossible = plans.stream().anyMatch(Plan::isPossible);
    List<Plan> shown =
        Stream.concat(featured.stream(), Samples.evenly(plans, MOST_POINTS).stream())
            .distinct()
            .filter(plan -> plan.isPossible() || !anyPossible)
            .toList();
    Axis across = safetyAxis(shown);
    Axis up =
        Axis.around("expected " + objective, shown.stream().mapToDouble(plan -> at(plan).y()));
    Plot plot = new Plot(330, across, up);
    Figure figure = plot.titled("Value against safety").key(Mark.DOT, "best for its safety");
    List<Point> frontier =
        shown.stream()
            .filter(plan -> !plan.isDominated())
            .map(SafetyChart::at)
            .sorted(Comparator.comparingDouble(Point::x))
            .toList();
    plot.line(Mark.LINE, frontier);
    plot.reserve(frontier);
    for (Plan plan : shown) {
      if (plan.isDominated()) {
        plot.symbol(Mark.HOLLOW, at(plan));
        figure.key(Mark.HOLLOW, "beaten by another plan");
      }
    }
    frontier.forEach(point -> plot.symbol(Mark.DOT, point));
    shown.stream().limit(MOST_LABELS).forEach(plan -> plot.label(at(plan), plan.label()));
    boolean leftOut = anyPossible && !plans.stream().allMatch(Plan::isPossible);
    return Optional.of(
        figure.caption(
            "Further right is safer."
                + (frontier.size() > 1 ? " The line's slope is the price of that safety." : "")
                + (leftOut ? " Impossible plans are left out." : "")));
  }

  /** Runs from none to all, unless every plan would then sit at its start. */
  private static Axis safetyAxis(List<Plan> plans) {
    double safest = plans.stream().mapToDouble(plan -> plan.safety().orElseThrow()).max().orElse(0);
    double end = safest > 0 && safest < UNSAFE ? 1.2 * safest : 1;
    return plans.get(0).simulation().isPresent()
        ? new Axis("simulated draws in which every row holds", -4 * end, 104 * end, "%")
        : new Axis("lowest necessity of a row", -0.04 * end, 1.04 * end, "");
  }

  private static Point at(Plan plan) {
    double scale = plan.simulation().isPresent() ? 100 : 1;
    return new Point(scale * plan.safety().orElseThrow(), plan.expected().orElseThrow());
  }
}
