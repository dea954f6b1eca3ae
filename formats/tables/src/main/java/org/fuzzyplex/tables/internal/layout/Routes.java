package org.fuzzyplex.tables.internal.layout;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.tables.internal.members.Labels;
import org.fuzzyplex.tables.internal.members.Members;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;

/** The routes of a grid: a variable and a cost for each cell that is not forbidden. */
final class Routes {
  private static final Pattern GAINS =
      Pattern.compile("(?i)\\b(maximi[sz]e|profits?|revenues?)\\b");
  private static final Pattern COSTS = Pattern.compile("(?i)\\b(min|minimi[sz]e|costs?)\\b");

  /** The lines of the sources, the headings of the destinations, and the routes of each. */
  final List<Line> sources = new ArrayList<>();

  final List<Cell> destinations = new ArrayList<>();
  final List<Sum> leaving = new ArrayList<>();
  final List<Sum> arriving = new ArrayList<>();

  private final HeadedTable table;
  private final int labelColumn;
  private final Map<Integer, Integer> destinationOfColumn = new HashMap<>();
  private final Sum costs = Sum.empty();
  private int count;
  private boolean allPositive = true;

  /** Takes the lines that may be sources, and for transportation the supplies and the demands. */
  Routes(
      HeadedTable table, List<Line> lines, int labelColumn, int supplyColumn, List<Line> demands) {
    this.table = table;
    this.labelColumn = labelColumn;
    List<Cell> headings =
        new ArrayList<>(table.dataColumns(List.of(labelColumn, supplyColumn)).values());
    List<Integer> valueColumns = new ArrayList<>(Lists.transform(headings, Cell::column));
    valueColumns.add(supplyColumn);
    List<Line> candidates = new ArrayList<>(lines);
    for (Line demand : demands) {
      headings.removeIf(heading -> isBareTotal(heading, demand.at(heading.column())));
      candidates.removeIf(line -> isBareTotal(line.at(labelColumn), line.at(supplyColumn)));
    }
    Members members = table.members(candidates);
    List<Line> rows =
        members.knowing(forbidding(candidates)).rows(List.of(labelColumn), valueColumns);
    List<Line> withDemands = ImmutableList.<Line>builder().addAll(rows).addAll(demands).build();
    for (Cell heading : members.knowing(unreached(withDemands)).columns(headings, withDemands)) {
      destinationOfColumn.put(heading.column(), destinations.size());
      destinations.add(heading);
      arriving.add(Sum.empty());
    }
    Map<String, Cell> names = new HashMap<>();
    for (Line line : withDemands) {
      if (line.at(labelColumn).isBlank()) {
        throw table.sheet.error(
            line.at(labelColumn), "this row needs a name" + table.sheet.blockAdvice());
      }
      table.requireHeadings(line, labelColumn);
    }
    for (Line line : rows) {
      table.requireUnique(line.at(labelColumn), names);
      table.sheet.warnIfShort(table.header, line);
      add(line);
    }
    if (count == 0) {
      throw table.sheet.error(table.header.first(), "the grid has no costs");
    }
  }

  /** Tells the labels of rows that forbid every route. A row of dashes is still a member. */
  private static Predicate<Cell> forbidding(List<Line> lines) {
    Set<Integer> rows = new HashSet<>();
    for (Line line : lines) {
      if (!line.hasNumbers() && line.cells().stream().anyMatch(Cell::isNothing)) {
        rows.add(line.first().row());
      }
    }
    return label -> !label.isNothing() && rows.contains(label.row());
  }

  /**
   * Tells the headings of columns that have no number. One that no route reaches is a member too.
   */
  private static Predicate<Cell> unreached(List<Line> lines) {
    BitSet numeric = new BitSet();
    for (Line line : lines) {
      line.cells().stream().filter(Cell::looksNumeric).forEach(cell -> numeric.set(cell.column()));
    }
    return heading ->
        !numeric.get(heading.column()) && !Labels.namesSummary(heading) && !Labels.isProse(heading);
  }

  /** A total without its supply or its demand can be no place, whatever its other numbers. */
  private boolean isBareTotal(Cell label, Cell amount) {
    boolean bare = amount.isNothing() && Labels.namesSummary(label) && !Labels.isAlsoAName(label);
    if (bare) {
      table.sheet.warn(label, label.quoted() + " was left out: it has no supply or demand");
    }
    return bare;
  }

  String source(int index) {
    return sources.get(index).at(labelColumn).text();
  }

  /** Returns whether every route is sure to cost something, so that no plan ships for nothing. */
  boolean allPositive() {
    return allPositive;
  }

  /** Starts the model with its objective. */
  ModelBuilder start(boolean maximize) {
    if (!maximize) {
      requireCosts();
    }
    return maximize
        ? FuzzyModel.builder().maximize("profit", costs)
        : FuzzyModel.builder().minimize("cost", costs);
  }

  /** Builds the model, with the kind of grid that is made from the labels of rows and columns. */
  FuzzyModel finish(ModelBuilder builder, BiFunction<List<String>, List<String>, Grid> kind) {
    List<String> rows = IntStream.range(0, sources.size()).mapToObj(this::source).toList();
    builder.grid(kind.apply(rows, destinations.stream().map(Cell::text).toList()));
    table.sheet.warnings().forEach(builder::warning);
    FuzzyModel model = builder.build();
    if (model.variables().size() != count) {
      throw table.sheet.error(
          table.header.first(), "two routes would have one name; take the -> out of the labels");
    }
    return model;
  }

  private void add(Line line) {
    String source = line.at(labelColumn).text();
    Sum shipped = Sum.empty();
    for (Cell cell : line.cells()) {
      Integer destination = destinationOfColumn.get(cell.column());
      if (destination == null || cell.isNothing()) {
        continue;
      }
      if (!cell.looksNumeric()) {
        throw table.sheet.error(
            cell,
            "expected a cost, or - to forbid the route, but found "
                + cell.quoted()
                + table.sheet.blockAdvice());
      }
      FuzzyNumber cost = table.numbers.fuzzy(cell.unmerged());
      String route = Grid.variableName(source, destinations.get(destination).text());
      costs.plus(cost, route);
      shipped.plus(1, route);
      arriving.get(destination).plus(1, route);
      allPositive &= cost.a() > 0;
      count++;
    }
    sources.add(line);
    leaving.add(shipped);
  }

  /** A title or a corner such as "Profit per unit" says that the user forgot to maximise. */
  private void requireCosts() {
    Sheet sheet = table.sheet;
    List<Cell> titles = new ArrayList<>();
    sheet
        .lines()
        .subList(0, sheet.lines().size() - table.body.size() - 1)
        .forEach(line -> titles.addAll(line.cells()));
    titles.add(table.header.at(labelColumn));
    if (sheet.isBlock() || titles.stream().anyMatch(cell -> COSTS.matcher(cell.text()).find())) {
      return;
    }
    for (Cell title : titles) {
      if (GAINS.matcher(title.text()).find()) {
        throw sheet.error(
            title,
            title.quoted()
                + " speaks of gains; give --maximize, or write 'cost' in the title to minimise");
      }
    }
  }
}
