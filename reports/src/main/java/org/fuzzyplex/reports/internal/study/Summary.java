package org.fuzzyplex.reports.internal.study;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.fuzzyplex.compare.Contender;
import org.fuzzyplex.compare.Standing;
import org.fuzzyplex.compare.Standing.Measure;
import org.fuzzyplex.compare.Study;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.chart.Figure;
import org.fuzzyplex.reports.internal.chart.Point;
import org.fuzzyplex.reports.internal.chart.ProfileChart;
import org.fuzzyplex.reports.internal.chart.ScatterChart;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Page;

/** What the runs on several models add up to, contender by contender. */
public record Summary(Study study) {
  /** The profile in JSON gives the share of models that were solved within each of these ratios. */
  private static final List<String> RATIOS = List.of("1", "1.25", "1.5", "2", "4", "8", "16", "64");

  static final Fields<Contender> CONTENDER =
      Fields.<Contender>of()
          .add("method", Contender::method)
          .add("compromise", Contender::compromise)
          .add("ranking", Contender::ranking)
          .add("solver", Contender::solver)
          .add("givenPlan", Contender::plan);

  private static final Fields<Standing> STANDING =
      Fields.<Standing>of()
          .add("contender", Standing::label)
          .addAll(Standing::contender, CONTENDER)
          .add("solved", Standing::solved)
          .add("best", Standing::best)
          .add("impossible", Standing::impossible)
          .add("meanLoss", Standing::meanLoss)
          .headed("Loss")
          .rounded(loss -> fixed("%.3f%%", 100 * loss))
          .add("meanFeasible", Standing::meanFeasible)
          .headed("Feasible")
          .rounded(share -> fixed("%.1f%%", 100 * share))
          .add("meanMillis", Standing::meanMillis)
          .headed("Time, ms")
          .rounded(millis -> fixed("%.1f", millis))
          .add("pLoss", each -> pValue(each.differences(Measure.LOSS)))
          .headed("Loss")
          .rounded(Summary::p)
          .add("pFeasible", each -> pValue(each.differences(Measure.FEASIBLE)))
          .headed("Feasible")
          .rounded(Summary::p)
          .add("pMillis", each -> pValue(each.differences(Measure.TIME)))
          .headed("Time")
          .rounded(Summary::p)
          .add("profile", Summary::profile)
          .only(Form.JSON);

  /** Returns the summary's fields of a JSON document. */
  public <T> Fields<T> json() {
    return Fields.<T>of()
        .add("summary", any -> STANDING.array(study.standings()))
        .add("modelCount", any -> study.models())
        .add("solvedByAll", any -> study.solvedByAll());
  }

  public Table<Standing> sheet() {
    return STANDING.table("Summary", study.standings());
  }

  public void write(Page page) {
    String scope =
        Phrases.count(study.standings().size(), "contender")
            + " on "
            + Phrases.count(study.models(), "model");
    page.headline(scope, answer());
    page.illustrated().ifPresent(html -> html.charts("", charts()));
    Fields<Standing> figures =
        STANDING.pick(
            "contender", "solved", "best", "impossible", "meanLoss", "meanFeasible", "meanMillis");
    boolean allPossible = study.standings().stream().allMatch(each -> each.impossible() == 0);
    page.table(
        (allPossible ? figures.without("impossible") : figures)
            .table("Summary", study.standings())
            .note(
                "Loss is the shortfall from a model's best expected objective, and Feasible the"
                    + " share of draws in which every row holds. Both are means, and the time a"
                    + " shifted geometric mean, over the "
                    + Phrases.count(study.solvedByAll(), "model")
                    + " that every contender solved."));
    if (study.standings().size() > 1 && study.solvedByAll() > 1) {
      page.table(
          STANDING
              .pick("contender", "pLoss", "pFeasible", "pMillis")
              .table(
                  "P-values against " + study.standings().get(0).label(),
                  study.standings().subList(1, study.standings().size()))
              .note(
                  "By Wilcoxon's two-sided signed-rank test, with no correction for their"
                      + " number."));
    }
  }

  private String answer() {
    if (study.solvedByAll() == 0) {
      return "No model has a possible plan and was solved by every contender, so there are no"
          + " means.";
    }
    List<Standing> all = study.standings();
    List<String> claims = new ArrayList<>();
    List<Standing> possible = all.stream().filter(each -> each.impossible() == 0).toList();
    leader(possible, Standing::meanLoss, 1).ifPresent(name -> claims.add(name + " loses least"));
    leader(all, Standing::meanFeasible, -1).ifPresent(name -> claims.add(name + " is safest"));
    if (claims.isEmpty()) {
      leader(all, Standing::meanMillis, 1).ifPresent(name -> claims.add(name + " is quickest"));
    }
    return claims.isEmpty() ? "" : "On average, " + Phrases.list(claims) + ".";
  }

  /** Returns the contender with the least signed mean, unless another ties with it. */
  private static Optional<String> leader(
      List<Standing> standings, Function<Standing, OptionalDouble> mean, int sign) {
    List<Standing> sorted =
        standings.stream()
            .filter(each -> mean.apply(each).isPresent())
            .sorted(comparingDouble(each -> sign * mean.apply(each).orElseThrow()))
            .toList();
    boolean clear =
        sorted.size() > 1
            && Math.abs(
                    mean.apply(sorted.get(0)).orElseThrow()
                        - mean.apply(sorted.get(1)).orElseThrow())
                > Standing.NEGLIGIBLE;
    return clear ? Optional.of(sorted.get(0).label()) : Optional.empty();
  }

  private List<Figure> charts() {
    Map<String, Point> means = new LinkedHashMap<>();
    Map<String, double[]> losses = new LinkedHashMap<>();
    Map<String, double[]> times = new LinkedHashMap<>();
    for (Standing each : study.standings()) {
      if (each.meanFeasible().isPresent() && each.meanLoss().isPresent()) {
        means.put(
            each.label(),
            new Point(
                100 * each.meanFeasible().orElseThrow(), 100 * each.meanLoss().orElseThrow()));
      }
      losses.put(each.label(), Arrays.stream(each.losses()).map(loss -> 100 * loss).toArray());
      times.put(each.label(), each.timeRatios());
    }
    List<Figure> charts = new ArrayList<>();
    if (!means.isEmpty()) {
      charts.add(
          ScatterChart.of("Loss against safety", "mean feasible draws, %", "mean loss, %", means));
    }
    if (study.standings().stream().anyMatch(each -> each.best() < each.solved())) {
      charts.add(ProfileChart.linear("Loss profile", "loss, %", losses));
    }
    if (!times.isEmpty()) {
      charts.add(
          ProfileChart.of("Performance profile", "time as a multiple of the quickest", times));
    }
    return charts;
  }

  /**
   * Models on which the two tie are left out, as Wilcoxon did. If all do, nothing tells them apart.
   */
  static OptionalDouble pValue(double[] differences) {
    if (differences.length < 2) {
      return OptionalDouble.empty();
    }
    double[] untied = Arrays.stream(differences).filter(gap -> gap != 0).toArray();
    return OptionalDouble.of(
        untied.length == 0 ? 1 : WilcoxonSignedRankTest.withDefaults().test(untied).getPValue());
  }

  private static Map<String, Double> profile(Standing standing) {
    double[] ratios = standing.timeRatios();
    Map<String, Double> shares = new LinkedHashMap<>();
    for (String within : RATIOS) {
      long count =
          Arrays.stream(ratios).filter(ratio -> ratio <= Double.parseDouble(within)).count();
      shares.put(within, (double) count / ratios.length);
    }
    return shares;
  }

  private static String p(double value) {
    return value < 0.001 ? "<0.001" : fixed("%.3f", value);
  }

  private static String fixed(String format, double value) {
    return String.format(Locale.ROOT, format, value);
  }
}
