package org.fuzzyplex.reports.internal.check;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.fuzzyplex.compare.RankTable;
import org.fuzzyplex.compare.RankTable.Cell;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.ranking.Placing;
import org.fuzzyplex.ranking.PreferenceMatrix;
import org.fuzzyplex.reports.internal.chart.Figure;
import org.fuzzyplex.reports.internal.chart.LaneChart;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Records;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.Page;

/** Sets against rankings. A ranking has a line, since there are more of them than fit across. */
public record RankTableDocument(RankTable table) implements Document {
  private static final int SETS_ACROSS = 6;
  private static final int RANKINGS_ACROSS = 12;
  private static final int MOST_SETS = 24;
  private static final int MOST_LANES = 16;

  private static final Fields<Cell> CELL =
      Fields.<Cell>of()
          .add("order", Cell::order)
          .add("ranks", cell -> byName(cell, each -> each.rank().stream().boxed().findFirst()))
          .add("tieBreaks", cell -> unlessEmpty(byName(cell, Placing::tieBreak)))
          .add("reasons", cell -> unlessEmpty(byName(cell, Placing::reason)))
          .add("preferences", cell -> cell.preferences().map(PreferenceMatrix::rows))
          .add("cycle", cell -> Optional.of(cell.cycle()).filter(names -> !names.isEmpty()));

  private record Line(String set, String name, String ranking, Placing placing) {}

  @Override
  public String title() {
    return Phrases.count(table.sets().size(), "set")
        + " by "
        + Phrases.count(table.rankings().size(), "ranking");
  }

  @Override
  public void write(Page page) {
    List<String> sets = page.first(List.copyOf(table.sets().keySet()), MOST_SETS);
    page.illustrated()
        .ifPresent(
            html -> {
              html.headline(title(), answer());
              html.charts("", sets.stream().map(this::picture).toList());
            });
    for (int from = 0; sets.size() > 1 && from < sets.size(); from += SETS_ACROSS) {
      page.table(
          rankings()
              .columns(
                  sets.subList(from, Math.min(sets.size(), from + SETS_ACROSS)),
                  set -> "Set " + set,
                  (ranking, set) -> shownOrder(table.cell(set, ranking)))
              .table("Orders, the greatest first", table.rankings()));
    }
    sets.forEach(set -> page.table(ranks(set)));
    List<String> others =
        table.rankings().size() > 1 ? page.first(table.rankings(), RANKINGS_ACROSS) : List.of();
    page.table(
        Fields.<String>of()
            .column("", ranking -> others.isEmpty() ? "" : number(ranking))
            .addAll(rankings())
            .add("ties", table::ties)
            .columns(
                others, this::number, (ranking, other) -> percent(table.agreement(ranking, other)))
            .table("Ties and agreement", table.rankings())
            .note(
                "Of the pairs within a set: how many a ranking ties, and the share that two order"
                    + " or tie alike."));
  }

  @Override
  public Records.One<?> json() {
    Fields<String> set =
        Fields.<String>of()
            .add("set", name -> name)
            .columns(
                table.rankings(),
                name -> name,
                (name, ranking) -> CELL.object(table.cell(name, ranking)));
    Fields<String> agreement = rankings().columns(table.rankings(), name -> name, table::agreement);
    return Fields.<RankTable>of()
        .add("sets", all -> set.byName(all.sets().keySet()))
        .add("agreement", all -> agreement.byName(all.rankings()))
        .add("ties", all -> Maps.toMap(all.rankings(), all::ties))
        .add("numbers", RankTable::sets)
        .object(table);
  }

  @Override
  public Csv csv() {
    List<Line> lines = new ArrayList<>();
    for (String set : table.sets().keySet()) {
      for (String ranking : table.rankings()) {
        byName(table.cell(set, ranking), Optional::of)
            .forEach((name, placing) -> lines.add(new Line(set, name, ranking, placing)));
      }
    }
    return Csv.of(
        Fields.<Line>of()
            .add("set", Line::set)
            .add("name", Line::name)
            .add("ranking", Line::ranking)
            .addAll(Line::placing, RanksDocument.PLACING)
            .table("Ranks", lines));
  }

  private Table<String> ranks(String set) {
    Map<String, ?> numbers = table.sets().getOrDefault(set, Map.of());
    List<String> names = List.copyOf(numbers.keySet());
    List<String> legend = new ArrayList<>();
    numbers.forEach((name, number) -> legend.add(name + " = " + number));
    return rankings()
        .columns(
            names,
            name -> name,
            (ranking, name) -> {
              Placing placing = table.cell(set, ranking).placings().get(names.indexOf(name));
              return placing.rank().isPresent() ? RanksDocument.rounded(placing) : "-";
            })
        .add("order", ranking -> shownOrder(table.cell(set, ranking)))
        .column("", ranking -> remarks(table.cell(set, ranking)))
        .table("Ranks in set " + set, table.rankings())
        .note(String.join(", ", legend) + ".");
  }

  private static String shownOrder(Cell cell) {
    return cell.order().isEmpty() ? "-" : cell.order();
  }

  private static String remarks(Cell cell) {
    List<String> remarks = new ArrayList<>();
    byName(cell, Placing::tieBreak).values().forEach(step -> remarks.add("by " + step));
    byName(cell, Placing::reason).values().forEach(reason -> remarks.add("no rank: " + reason));
    if (!cell.cycle().isEmpty()) {
      remarks.add("a cycle of " + Phrases.list(cell.cycle()));
    }
    return String.join("; ", remarks.stream().distinct().toList());
  }

  private Figure picture(String set) {
    List<LaneChart.Lane> lanes = new ArrayList<>();
    table
        .sets()
        .getOrDefault(set, Map.of())
        .forEach(
            (name, x) ->
                lanes.add(new LaneChart.Lane(name + " = " + x, "", x, OptionalDouble.empty())));
    return LaneChart.of(
        "Set " + set, "value", "", lanes.subList(0, Math.min(lanes.size(), MOST_LANES)));
  }

  private String answer() {
    long alike =
        table.sets().keySet().stream()
            .filter(
                set ->
                    table.rankings().stream()
                            .map(each -> table.cell(set, each).order())
                            .distinct()
                            .count()
                        == 1)
            .count();
    return table.rankings().size() == 1
        ? "The sets as " + table.rankings().get(0) + " orders them."
        : "The rankings all agree on "
            + alike
            + " of "
            + Phrases.count(table.sets().size(), "set")
            + ".";
  }

  private static Fields<String> rankings() {
    return Fields.<String>of().add("ranking", name -> name);
  }

  private String number(String ranking) {
    return "(" + (table.rankings().indexOf(ranking) + 1) + ")";
  }

  private static String percent(OptionalDouble share) {
    return share.isEmpty() ? "-" : String.format(Locale.ROOT, "%.0f%%", 100 * share.getAsDouble());
  }

  private static <V> Map<String, V> byName(Cell cell, Function<Placing, Optional<V>> part) {
    Map<String, V> parts = new LinkedHashMap<>();
    for (int number = 0; number < cell.names().size(); number++) {
      String name = cell.names().get(number);
      part.apply(cell.placings().get(number)).ifPresent(value -> parts.put(name, value));
    }
    return parts;
  }

  private static Optional<Map<String, String>> unlessEmpty(Map<String, String> map) {
    return map.isEmpty() ? Optional.empty() : Optional.of(map);
  }
}
