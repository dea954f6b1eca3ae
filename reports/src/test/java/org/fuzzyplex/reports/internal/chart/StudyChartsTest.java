package org.fuzzyplex.reports.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StudyChartsTest {
  private static final double UNSOLVED = Double.POSITIVE_INFINITY;

  /** Returns the heights in a drawing, from the top down, at which a series runs. */
  private static List<Double> heights(Figure figure, int series) {
    Matcher path = Pattern.compile("series-" + series + "\" d=\"M([^\"]*)").matcher(figure.html());
    assertThat(path.find()).isTrue();
    return Splitter.on('L')
        .splitToStream(path.group(1))
        .map(point -> Double.valueOf(point.replaceFirst(".* ", "")))
        .distinct()
        .toList();
  }

  @Test
  void aProfileRisesByAShareForEachModelThatWasSolved() {
    Map<String, double[]> ratios = new LinkedHashMap<>();
    ratios.put("slow", new double[] {1, 2, 8, 8});
    ratios.put("frail", new double[] {UNSOLVED, 1, UNSOLVED, 1});
    ratios.put("twin", new double[] {8, 8, 2, 1});
    Figure figure = ProfileChart.of("Time", "ratio", ratios);
    List<Double> slow = heights(figure, 0);
    assertThat(slow).hasSize(3).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(heights(figure, 1)).containsExactly(slow.get(1));
    assertThat(figure.html()).contains("slow and twin", ">4×<").doesNotContain("series-2");
  }

  @Test
  void pointsThatLieTogetherShareANumber() {
    Map<String, Point> points =
        ImmutableMap.of(
            "a",
            new Point(0, 0),
            "b",
            new Point(5, 1),
            "c",
            new Point(0.001, 0),
            "d",
            new Point(Double.NaN, 1));
    assertThat(ScatterChart.of("Loss", "x", "y", points).html())
        .contains(">1\u00a0a and c · 2\u00a0b<");
  }
}
