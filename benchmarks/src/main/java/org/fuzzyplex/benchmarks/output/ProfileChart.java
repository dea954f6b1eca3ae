package org.fuzzyplex.benchmarks.output;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Dolan and Moré's performance profile, as SVG. A backend's curve gives the share of problems that
 * it solves within a factor of the quickest backend's time. Curves differ in dash as in colour.
 */
public final class ProfileChart {
  /**
   * One backend.
   *
   * @param ratios its time over the quickest on each problem, ascending; infinite for a miss
   */
  public record Curve(String name, double[] ratios) {}

  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000", "#e69f00", "#56b4e9");
  private static final List<String> DASHES =
      List.of("none", "9 4", "2 3", "9 3 2 3", "4 4", "14 4", "6 2 2 2 2 2");
  private static final int LEFT = 64;
  private static final int TOP = 16;
  private static final int WIDTH = 520;
  private static final int HEIGHT = 320;
  private static final int MOST_DOUBLINGS = 10;

  private final StringBuilder svg = new StringBuilder();
  private final int doublings;

  private ProfileChart(List<Curve> curves) {
    double largest =
        curves.stream()
            .flatMapToDouble(curve -> Arrays.stream(curve.ratios()))
            .filter(Double::isFinite)
            .max()
            .orElse(1);
    doublings = Math.min(MOST_DOUBLINGS, Math.getExponent(largest) + 1);
  }

  /** Returns the chart as a document of its own. */
  public static String of(List<Curve> curves) {
    ProfileChart chart = new ProfileChart(curves);
    chart.svg.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 780 392" width="780" \
        font-family="sans-serif" font-size="13" role="img">
        <title>Performance profile</title>
        <rect width="100%" height="100%" fill="white"/>
        """);
    chart.axes();
    for (int index = 0; index < curves.size(); index++) {
      chart.curve(curves.get(index), index);
    }
    return chart.svg.append("</svg>\n").toString();
  }

  private void axes() {
    String grid = "stroke=\"#ddd\"";
    for (int step = 0; step <= doublings; step++) {
      double x = x(1 << step);
      path("M" + point(x, TOP) + "v" + HEIGHT, grid);
      text(x, TOP + HEIGHT + 18, "middle", Integer.toString(1 << step));
    }
    for (int percent = 0; percent <= 100; percent += 20) {
      double y = y(percent / 100.0);
      path("M" + point(LEFT, y) + "h" + WIDTH, grid);
      text(LEFT - 6, y + 4, "end", percent + "%");
    }
    text(LEFT + WIDTH / 2.0, TOP + HEIGHT + 42, "middle", "Time as a multiple of the quickest");
    svg.append("<g transform=\"rotate(-90)\">");
    text(-TOP - HEIGHT / 2.0, 16, "middle", "Problems solved right within that time");
    svg.append("</g>\n");
  }

  private void curve(Curve curve, int index) {
    StringBuilder steps = new StringBuilder("M" + point(LEFT, y(0)));
    double[] ratios = curve.ratios();
    int solved = 0;
    for (; solved < ratios.length && ratios[solved] <= 1 << doublings; solved++) {
      steps.append('L').append(point(x(ratios[solved]), y(solved / (double) ratios.length)));
      steps.append('L').append(point(x(ratios[solved]), y((solved + 1.0) / ratios.length)));
    }
    String stroke =
        String.format(
            "stroke=\"%s\" stroke-dasharray=\"%s\" stroke-width=\"2\"",
            COLOURS.get(index % COLOURS.size()), DASHES.get(index % DASHES.size()));
    path(steps.append('H').append(LEFT + WIDTH).toString(), stroke);
    int legendY = TOP + 12 + 22 * index;
    path("M" + point(LEFT + WIDTH + 16, legendY) + "h36", stroke);
    text(LEFT + WIDTH + 58, legendY + 4, "start", curve.name());
  }

  private double x(double ratio) {
    return LEFT + WIDTH * Math.log(ratio) / Math.log(1 << doublings);
  }

  private static double y(double share) {
    return TOP + HEIGHT * (1 - share);
  }

  private static String point(double x, double y) {
    return String.format(Locale.ROOT, "%.1f %.1f", x, y);
  }

  private void path(String steps, String stroke) {
    svg.append(String.format("<path d=\"%s\" fill=\"none\" %s/>\n", steps, stroke));
  }

  private void text(double x, double y, String anchor, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
    svg.append(
        String.format(
            Locale.ROOT,
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n",
            x,
            y,
            anchor,
            escaped));
  }
}
