package org.fuzzyplex.reports.internal.check;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.ranking.Placing;
import org.fuzzyplex.ranking.PreferenceMatrix;
import org.fuzzyplex.reports.internal.chart.LaneChart;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.print.Tolerances;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.HtmlPage;
import org.fuzzyplex.reports.internal.write.Page;

/** Ranked numbers: in text from the greatest down, and otherwise in the order of the input. */
public final class RanksDocument implements Document {
  private static final int MOST_ACROSS = 10;
  private static final int MOST_LANES = 16;
  private static final int ILLUSTRATED_LINES = 100;

  static final Fields<Placing> PLACING =
      Fields.<Placing>of()
          .add(
              "number",
              each ->
                  each.number().isCrisp() && each.number().height() == 1
                      ? each.number().a()
                      : each.number().toString())
          .shown(each -> each.number().toString())
          .only(Form.PAGE, Form.SHEET)
          .add("rank", Placing::rank)
          .add("position", Placing::position)
          .add("tieBreak", Placing::tieBreak)
          .add("reason", Placing::reason)
          .json("fuzzy", Placing::number);

  private final String ranking;
  private final List<Placing> placings;
  private final Optional<PreferenceMatrix> preferences;

  /** How many numbers share each position. Those without one count under 0. */
  private final Multiset<Integer> sharing = HashMultiset.create();

  public RanksDocument(
      String ranking, List<Placing> placings, Optional<PreferenceMatrix> preferences) {
    this.preferences = preferences;
    this.ranking = ranking;
    this.placings = placings;

    for (Placing placing : placings) {
      sharing.add(placing.position().orElse(0));
    }
  }

  @Override
  public String title() {
    return "Ranked by " + ranking;
  }

  @Override
  public void write(Page page) {
    List<Placing> sorted = new ArrayList<>(placings);
    sorted.sort(Comparator.comparingInt(placing -> placing.position().orElse(Integer.MAX_VALUE)));
    page.illustrated().ifPresent(html -> illustrate(sorted, html));
    boolean exact = roundingHidesAnOrder(sorted);
    page.table(
        PLACING
            .pick("position", "number", "rank")
            .shown(
                each ->
                    each.rank().isEmpty()
                        ? ""
                        : exact ? Numbers.exact(each.rank().getAsDouble()) : rounded(each))
            .column("", this::note)
            .table(
                title() + ", the greatest first",
                page.illustrated().isPresent() ? page.first(sorted, ILLUSTRATED_LINES) : sorted));
    preferences.ifPresent(matrix -> write(matrix, page));
  }

  private void write(PreferenceMatrix matrix, Page page) {
    List<Integer> places =
        page.first(IntStream.range(0, placings.size()).boxed().toList(), MOST_ACROSS);
    page.table(
        Fields.<Integer>of()
            .column("", place -> "(" + (place + 1) + ")")
            .add("number", place -> placings.get(place).number().toString())
            .columns(
                places,
                place -> "(" + (place + 1) + ")",
                (row, column) -> Numbers.degree(matrix.rows().get(row).get(column)))
            .table("Preferences of each line over each column", places));
    List<String> cycle =
        matrix.cycle().stream().map(place -> placings.get(place).number().toString()).toList();
    if (!cycle.isEmpty()) {
      page.alert(
          "The preferences form a cycle: "
              + String.join(" > ", cycle)
              + " > "
              + cycle.get(0)
              + ".");
    }
  }

  @Override
  public Records.One<?> json() {
    return Fields.<List<Placing>>of()
        .add("ranking", all -> ranking)
        .add("numbers", PLACING::array)
        .add("preferences", all -> preferences.map(PreferenceMatrix::rows))
        .add(
            "cycle",
            all -> preferences.map(PreferenceMatrix::cycle).filter(cycle -> !cycle.isEmpty()))
        .object(placings);
  }

  @Override
  public Csv csv() {
    return Csv.of(PLACING.add("ranking", each -> ranking).table("Ranks", placings));
  }

  private void illustrate(List<Placing> sorted, HtmlPage page) {
    page.headline(Phrases.count(sorted.size(), "number") + " · " + ranking, answer(sorted));
    List<LaneChart.Lane> lanes =
        sorted.stream().limit(MOST_LANES).map(RanksDocument::lane).toList();
    if (!lanes.isEmpty()) {
      String title =
          lanes.size() < sorted.size()
              ? "The " + lanes.size() + " greatest numbers"
              : "The numbers, the greatest first";
      page.charts("", List.of(LaneChart.of(title, "value", "rank by " + ranking, lanes)));
    }
  }

  private String answer(List<Placing> sorted) {
    List<Placing> ranked = sorted.stream().filter(each -> each.rank().isPresent()).toList();
    if (ranked.isEmpty()) {
      return "The ranking " + ranking + " applies to none of these numbers.";
    }
    List<String> first =
        ranked.stream()
            .filter(each -> each.position().orElseThrow() == 1)
            .map(each -> Numbers.rounded(each.number()))
            .toList();
    String verdict =
        first.size() > 1
            ? " tie for the greatest, with rank "
            : ranked.size() > 1 ? " is the greatest, with rank " : " has rank ";
    return "By " + ranking + ", " + Phrases.list(first, 3) + verdict + rounded(ranked.get(0)) + ".";
  }

  private static LaneChart.Lane lane(Placing each) {
    boolean ranked = each.rank().isPresent();
    return new LaneChart.Lane(
        (ranked ? "#" + each.position().orElseThrow() + " " : "") + Numbers.rounded(each.number()),
        ranked ? "rank " + rounded(each) : "no rank",
        each.number(),
        each.rank());
  }

  /** Returns what decided a tie, or that it stands, or why there is no rank. */
  private String note(Placing placing) {
    if (placing.reason().isPresent()) {
      return "no rank: " + placing.reason().get();
    }
    if (sharing.count(placing.position().getAsInt()) > 1) {
      return placing
          .tieBreak()
          .map(step -> "tied; set apart from others by " + step)
          .orElse("tied");
    }
    return placing.tieBreak().map(step -> "tie decided by " + step).orElse("");
  }

  private static boolean roundingHidesAnOrder(List<Placing> sorted) {
    for (int i = 1; i < sorted.size() && sorted.get(i).rank().isPresent(); i++) {
      Placing above = sorted.get(i - 1);
      Placing below = sorted.get(i);
      boolean byRank = above.tieBreak().isEmpty() || below.tieBreak().isEmpty();
      if (byRank
          && !above.position().equals(below.position())
          && rounded(above).equals(rounded(below))) {
        return true;
      }
    }
    return false;
  }

  static String rounded(Placing placing) {
    double rank = placing.rank().getAsDouble();
    double magnitude = Math.max(-placing.number().a(), placing.number().d());
    return Numbers.significant(Math.abs(rank) < Tolerances.ZERO_RANK * magnitude ? 0 : rank);
  }
}
