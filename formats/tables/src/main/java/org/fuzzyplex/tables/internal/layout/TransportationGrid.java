package org.fuzzyplex.tables.internal.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.tables.internal.members.Labels;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;

/**
 * Reads a grid of costs with a column of supplies and a row of demands.
 *
 * <p>Where supply suffices, Σⱼ xᵢⱼ ≤ sᵢ and Σᵢ xᵢⱼ = dⱼ. If positive costs are minimised nothing is
 * shipped for its own sake, so the latter is written ≥ and has a possibility and a necessity. Where
 * supply falls short, Σⱼ xᵢⱼ = sᵢ and Σᵢ xᵢⱼ ≤ dⱼ. Fuzzy totals are compared by their ranks. For
 * fuzzy shipments, totals that balance at every point make every row an equality.
 */
final class TransportationGrid {
  static final List<String> SUPPLY = List.of("supply", "supplies", "capacity");
  static final List<String> DEMAND = List.of("demand", "demands", "requirement");

  private TransportationGrid() {}

  /** Returns the index of the header, or −1. A title above it may mention supply too. */
  static int findHeader(Sheet sheet) {
    int header = -1;
    int supplyColumn = 0;
    boolean inData = false;
    for (int index = 0; index < sheet.lines().size(); index++) {
      Line line = sheet.lines().get(index);
      if (header >= 0 && isDemand(line)) {
        return header;
      }
      if (line.cells().size() > 1 && line.find(SUPPLY) > 0 && !inData) {
        header = index;
        supplyColumn = line.find(SUPPLY);
      } else {
        inData |= line.at(supplyColumn).looksNumeric() && line.cells().size() > 2;
      }
    }
    return -1;
  }

  static FuzzyModel read(HeadedTable table, ReadOptions options) {
    int supplyColumn = table.header.find(SUPPLY);
    Line demands =
        table.body.stream().filter(TransportationGrid::isDemand).findFirst().orElseThrow();
    int labelColumn = demands.find(DEMAND);
    Routes routes =
        new Routes(
            table,
            sourceLines(table, demands, labelColumn),
            labelColumn,
            supplyColumn,
            List.of(demands));
    requireNoCheckRow(table, routes, demands, labelColumn);
    List<FuzzyNumber> supply =
        routes.sources.stream()
            .map(line -> amount(table, line.at(supplyColumn), "supply"))
            .toList();
    List<FuzzyNumber> demand =
        routes.destinations.stream()
            .map(heading -> amount(table, demands.at(heading.column()), "demand"))
            .toList();
    double supplied = total(supply, options.ranking());
    double demanded = total(demand, options.ranking());
    boolean exact = options.fuzzyVariables() && balancesAtEveryPoint(supply, demand);
    boolean isShort = !exact && demanded > supplied * (1 + Tolerances.SAME_TOTAL);
    if (isShort) {
      table.sheet.warn(
          "supply ("
              + rounded(supplied)
              + ") falls short of demand ("
              + rounded(demanded)
              + ") by "
              + rounded(demanded - supplied)
              + ": everything is shipped, and that shortfall is left unmet");
    }

    Relation met =
        routes.allPositive() && !options.maximize() && !exact ? Relation.AT_LEAST : Relation.EQUAL;
    ModelBuilder builder = routes.start(options.maximize());
    for (int i = 0; i < supply.size(); i++) {
      builder.constraint(
          "supply " + routes.source(i),
          routes.leaving.get(i),
          isShort || exact ? Relation.EQUAL : Relation.AT_MOST,
          Sum.empty().plus(supply.get(i)));
    }
    for (int j = 0; j < demand.size(); j++) {
      builder.constraint(
          "demand " + routes.destinations.get(j).text(),
          routes.arriving.get(j),
          isShort ? Relation.AT_MOST : met,
          Sum.empty().plus(demand.get(j)));
    }
    return routes.finish(builder, Grid::transportation);
  }

  /** Someone who solves a grid by hand adds a row for what arrives, which repeats the demands. */
  private static void requireNoCheckRow(
      HeadedTable table, Routes routes, Line demands, int labelColumn) {
    Line last = routes.sources.get(routes.sources.size() - 1);
    if (routes.sources.size() > 1
        && routes.destinations.size() > 1
        && !Labels.isNumbered(last.at(labelColumn))
        && routes.destinations.stream()
            .map(Cell::column)
            .allMatch(column -> last.at(column).text().equals(demands.at(column).text()))) {
      table.members(table.body).doubt(last.at(labelColumn), true, "its costs repeat the demands");
    }
  }

  private static boolean balancesAtEveryPoint(List<FuzzyNumber> supply, List<FuzzyNumber> demand) {
    return Stream.<ToDoubleFunction<FuzzyNumber>>of(
            FuzzyNumber::a, FuzzyNumber::b, FuzzyNumber::c, FuzzyNumber::d)
        .allMatch(
            point -> {
              double supplied = supply.stream().mapToDouble(point).sum();
              return Math.abs(supplied - demand.stream().mapToDouble(point).sum())
                  <= Tolerances.SAME_TOTAL * Math.abs(supplied);
            });
  }

  private static boolean isDemand(Line line) {
    return line.cells().size() > 1 && line.find(DEMAND) > 0 && line.hasNumbers();
  }

  /** The sources stand above the demands or below them. Numbers on both sides are refused. */
  private static List<Line> sourceLines(HeadedTable table, Line demands, int labelColumn) {
    int place = table.body.indexOf(demands);
    List<Line> below = table.body.subList(place + 1, table.body.size());
    for (Line line : below) {
      boolean data =
          line.cells().stream()
                  .anyMatch(cell -> cell.column() != labelColumn && cell.isBareNumber())
              && !Labels.namesSummary(line.at(labelColumn))
              && !Labels.isProse(line.at(labelColumn));
      if (data && (place > 0 || isDemand(line))) {
        throw table.sheet.error(
            line.first(),
            "the grid ends with its row of demands, but numbers follow it"
                + table.sheet.blockAdvice());
      }
    }
    return place > 0 ? table.body.subList(0, place) : below;
  }

  private static FuzzyNumber amount(HeadedTable table, Cell cell, String what) {
    if (cell.isNothing()) {
      throw table.sheet.error(
          cell, "the " + what + " is missing; write 0 for none" + table.sheet.blockAdvice());
    }
    FuzzyNumber amount = table.numbers.fuzzy(cell);
    if (amount.b() < 0) {
      throw table.sheet.error(cell, "a " + what + " cannot be negative");
    }
    return amount;
  }

  private static double total(List<FuzzyNumber> amounts, Optional<Ranking> ranking) {
    try {
      if (ranking.isPresent()) {
        return amounts.stream().mapToDouble(ranking.get()::rank).sum();
      }
    } catch (NotApplicableException e) {
      // The method will refuse this ranking too, and name the row.
    }
    return amounts.stream()
        .map(FuzzyNumber::expectedInterval)
        .mapToDouble(mean -> mean.lower() / 2 + mean.upper() / 2)
        .sum();
  }

  private static String rounded(double value) {
    return Double.isFinite(value) ? Decimals.rounded(value, 9) : "infinity";
  }
}
