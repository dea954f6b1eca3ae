package org.fuzzyplex.tables.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.IndexedName;
import org.fuzzyplex.model.Observations;
import org.fuzzyplex.tables.internal.members.Labels;
import org.fuzzyplex.tables.internal.members.Members;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;

/**
 * Reads past values or scenarios. The first column holds their labels. Either each line is one
 * observation, with a column for each parameter, or key columns follow the labels, and the lines of
 * one label make one observation.
 */
public final class ObservationTable {
  private static final List<String> WEIGHT = List.of("weight", "probability");

  private final HeadedTable table;
  private final Sheet sheet;
  private final int labelColumn;
  private final int weightColumn;
  private List<Integer> keyColumns = List.of();
  private final List<Cell> headings = new ArrayList<>();
  private final List<Line> lines;

  /** Returns the index of the line that heads the first numbers, or −1. Above it is a title. */
  public static int findHeader(Sheet sheet) {
    List<Line> lines = sheet.lines();
    for (int index = 0; index + 1 < lines.size(); index++) {
      List<Cell> next = lines.get(index + 1).cells();
      if (lines.get(index).cells().stream().noneMatch(Cell::isBareNumber)
          && next.size() > 1
          && next.stream().skip(1).anyMatch(Cell::looksNumeric)
          && 2 * lines.get(index).cells().size() >= next.size()) {
        return index;
      }
    }
    return -1;
  }

  /** Reads the sheet's table. */
  public static Observations read(Sheet sheet) {
    int header = findHeader(sheet);
    if (header < 0) {
      throw sheet.error(
          "expected a column of labels and a column for each parameter, with headings and numbers");
    }
    return new ObservationTable(new HeadedTable(sheet, header)).observations();
  }

  private ObservationTable(HeadedTable table) {
    this.table = table;
    sheet = table.sheet;
    labelColumn = Math.min(table.header.first().column(), table.body.get(0).first().column());
    weightColumn = table.header.find(WEIGHT);
    findKeys();
    List<Integer> naming = new ArrayList<>(List.of(labelColumn));
    naming.addAll(keyColumns);
    List<Integer> others = new ArrayList<>(naming);
    others.add(weightColumn);
    headings.addAll(table.dataColumns(others).values());
    if (headings.isEmpty()) {
      throw sheet.error(table.header.first(), "the table has no column for a parameter");
    }
    lines =
        new Members(sheet, table.header, table.body)
            .rows(naming, headings.stream().map(Cell::column).toList());
    lines.forEach(line -> sheet.requireUnder(table.header, line, headings.get(0).column()));
    if (lines.isEmpty()) {
      throw sheet.error(table.header.first(), "the table has no observation");
    }
  }

  /**
   * Finds the key columns, where labels repeat. They run up to the last column of words, and on
   * through as many columns of numbers as tell the lines of a label apart. Numbers are keys only if
   * every label has the same ones, since otherwise they are values.
   */
  private void findKeys() {
    List<Line> body =
        table.body.stream().filter(line -> line.cells().size() > 1 && line.hasNumbers()).toList();
    Collection<List<Line>> groups = byLabel(body).values();
    List<Integer> columns =
        table.header.cells().stream()
            .filter(heading -> !Labels.namesNotes(heading))
            .map(Cell::column)
            .filter(column -> column != labelColumn && column != weightColumn)
            .toList();
    int words = 0;
    for (int index = 0; index + 1 < columns.size(); index++) {
      Cell first = body.get(0).at(columns.get(index));
      words = first.isNothing() || (first.looksNumeric() && !first.isDate()) ? words : index + 1;
    }
    for (int count = words; groups.size() < body.size() && count < columns.size(); count++) {
      keyColumns = columns.subList(0, count);
      List<Set<List<Object>>> keySets =
          groups.stream()
              .map(own -> own.stream().map(this::keys).collect(Collectors.toSet()))
              .toList();
      if (keySets.stream().mapToInt(Set::size).sum() == body.size()) {
        words = keySets.size() > 1 && new HashSet<>(keySets).size() == 1 ? count : words;
        break;
      }
    }
    keyColumns = columns.subList(0, groups.size() < body.size() ? words : 0);
  }

  /** A blank label repeats the one above it, as in a pivot table. */
  private Map<String, List<Line>> byLabel(List<Line> some) {
    Map<String, List<Line>> groups = new LinkedHashMap<>();
    String label = "";
    for (Line line : some) {
      label = line.at(labelColumn).isBlank() ? label : sheet.label(line.at(labelColumn));
      groups.computeIfAbsent(label, unused -> new ArrayList<>()).add(line);
    }
    return groups;
  }

  private List<Object> keys(Line line) {
    return keyColumns.stream().map(column -> key(sheet.label(line.at(column)))).toList();
  }

  /** A code with a leading zero stays text, as it does in a table of data. */
  private static Object key(String text) {
    double number = Decimals.parse(text);
    return Double.isFinite(number) && !text.matches("0[0-9].*") ? (Object) number : text;
  }

  private Observations observations() {
    List<List<Line>> groups =
        keyColumns.isEmpty()
            ? lines.stream().map(List::of).toList()
            : List.copyOf(byLabel(lines).values());
    Map<String, String> places = new LinkedHashMap<>();
    for (Line line : keyColumns.isEmpty() ? lines.subList(0, 1) : lines) {
      for (Cell heading : headings) {
        Cell naming = keyColumns.isEmpty() ? heading : line.at(keyColumns.get(0));
        places.computeIfAbsent(name(heading, line), unused -> sheet.place(naming));
      }
    }
    if (keyColumns.isEmpty() && places.size() < headings.size()) {
      throw sheet.error(table.header.first(), "two columns name the same parameter");
    }
    List<String> names = List.copyOf(places.keySet());
    double[][] values = groups.stream().map(group -> values(group, names)).toArray(double[][]::new);
    double[] weights = groups.stream().mapToDouble(this::weight).toArray();
    if (weightColumn > 0 && Arrays.stream(weights).sum() == 0) {
      throw sheet.error(table.header.at(weightColumn), "every weight is 0");
    }
    Cell labels = table.header.at(labelColumn);
    boolean mayBeValues = !labels.isBlank() && lines.get(0).at(labelColumn).isBareNumber();
    return Observations.of(names, values, weights)
        .withOrigin(
            new Observations.Origin(
                List.copyOf(places.values()),
                mayBeValues ? name(labels) : "",
                sheet.place(labels),
                sheet.warnings()));
  }

  private double[] values(List<Line> group, List<String> names) {
    if (keyColumns.isEmpty()) {
      return headings.stream().mapToDouble(heading -> value(group.get(0), heading)).toArray();
    }
    Map<String, Double> given = new LinkedHashMap<>();
    for (Line line : group) {
      for (Cell heading : headings) {
        if (given.put(name(heading, line), value(line, heading)) != null) {
          throw sheet.error(
              line.at(keyColumns.get(0)),
              "this line repeats " + Excerpts.of(name(heading, line)) + " within one observation");
        }
      }
    }
    Cell label = group.get(0).at(labelColumn);
    return names.stream()
        .mapToDouble(
            name -> {
              Double value = given.get(name);
              if (value == null) {
                throw sheet.error(label, label.quoted() + " has no line for " + Excerpts.of(name));
              }
              return value;
            })
        .toArray();
  }

  private double value(Line line, Cell heading) {
    Cell cell = line.at(heading.column());
    if (cell.isNothing()) {
      throw sheet.error(
          cell,
          "the value of "
              + heading.quoted()
              + " is missing; fill it in, or delete the whole observation");
    }
    return table.numbers.crisp(cell, "an observed value");
  }

  /** The lines of one observation may all give its weight, or only one of them. */
  private double weight(List<Line> group) {
    List<Cell> cells =
        group.stream().map(line -> line.at(weightColumn)).filter(cell -> !cell.isBlank()).toList();
    if (weightColumn == 0) {
      return 1;
    }
    if (cells.isEmpty()) {
      throw sheet.error(group.get(0).at(weightColumn), "the weight is missing");
    }
    double weight = table.numbers.crisp(cells.get(0), "a weight");
    for (Cell cell : cells) {
      if (weight < 0 || table.numbers.crisp(cell, "a weight") != weight) {
        throw sheet.error(
            cell,
            weight < 0
                ? "a weight cannot be negative"
                : "this observation has another weight in cell " + cells.get(0).address());
      }
    }
    return weight;
  }

  private String name(Cell heading, Line line) {
    return keyColumns.isEmpty()
        ? name(heading)
        : new IndexedName(name(heading), keys(line)).toString();
  }

  /** Leaves out a unit in round brackets, and spells keys as a model does. */
  private String name(Cell heading) {
    String text = sheet.label(heading).replaceFirst("(?<=.)\\s*\\([^()]*\\)$", "");
    return IndexedName.parse(text).map(IndexedName::toString).orElse(text);
  }
}
