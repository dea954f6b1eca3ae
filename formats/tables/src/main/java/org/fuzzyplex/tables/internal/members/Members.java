package org.fuzzyplex.tables.internal.members;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.tables.internal.sheet.Block;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.CellNumbers;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.fuzzyplex.tables.internal.sheet.ValueColumns;

/**
 * Tells the members of a table, such as its depots or products, from what people put among them:
 * totals and other summaries, notes, and stray figures. Rows and columns follow one rule. What is
 * certainly no member is left out with a warning, and what may be either is refused.
 */
public final class Members {
  /** So many values that each exceed the last by 1 are hardly a coincidence. */
  private static final int LONG_COUNT = 6;

  final Sheet sheet;
  private final Line header;
  private final List<Line> body;
  private final CellNumbers numbers;
  private Predicate<Cell> known = label -> false;
  private boolean mayLackValues;

  /** Takes a table's row of headings, and the lines below it. */
  public Members(Sheet sheet, Line header, List<Line> body) {
    this.sheet = sheet;
    this.header = header;
    this.body = body;
    numbers = new CellNumbers(sheet, body);
  }

  /** Says which labels are members whatever they look like, since the model has them. */
  public Members knowing(Predicate<Cell> isMember) {
    known = isMember;
    return this;
  }

  /** Says whether a label without values may be a member, whose values are left to defaults. */
  public Members allowingBlanks(boolean allowed) {
    mayLackValues = allowed;
    return this;
  }

  /** Returns the lines that are members, given the columns of their labels and of their values. */
  public List<Line> rows(List<Integer> labelColumns, Collection<Integer> valueColumns) {
    Set<Integer> columns = Set.copyOf(valueColumns);
    List<Cell> labels = body.stream().map(line -> label(line, labelColumns)).toList();
    List<List<Cell>> values =
        Lists.transform(
            body,
            line -> line.cells().stream().filter(cell -> columns.contains(cell.column())).toList());
    Set<Integer> kept = choose(Strip.of(labels, List.copyOf(values), true, sheet, numbers));
    return body.stream().filter(line -> kept.contains(line.first().row())).toList();
  }

  /** Returns those of the headings whose columns are members, judged by their cells in the rows. */
  public List<Cell> columns(List<Cell> headings, List<Line> rows) {
    Map<Integer, List<Cell>> values = new LinkedHashMap<>();
    headings.forEach(heading -> values.put(heading.column(), new ArrayList<>()));
    for (Line row : rows) {
      for (Cell cell : row.cells()) {
        List<Cell> column = values.get(cell.column());
        if (column != null) {
          column.add(cell);
        }
      }
    }
    Set<Integer> kept =
        choose(Strip.of(headings, List.copyOf(values.values()), false, sheet, numbers));
    return headings.stream().filter(heading -> kept.contains(heading.column())).toList();
  }

  /** Of several keys, a summary changes one or leaves it blank. */
  private Cell label(Line line, List<Integer> columns) {
    Cell label = line.at(columns.get(0));
    if (columns.size() == 1) {
      return label;
    }
    List<Cell> keys = columns.stream().map(line::at).filter(known.negate()).toList();
    return Stream.<Predicate<Cell>>of(Labels::namesSummary, Labels::isProse, Cell::isBlank)
        .flatMap(test -> keys.stream().filter(test))
        .findFirst()
        .orElse(keys.isEmpty() ? label : keys.get(keys.size() - 1));
  }

  private Set<Integer> choose(List<Strip> strips) {
    Labels labels = new Labels(strips);
    List<Strip> kept = Summaries.remove(this, labels, strips);
    List<Strip> numeric = kept.stream().filter(Strip::hasNumbers).toList();
    Set<Integer> figures = figures(numeric, labels);
    numeric = numeric.stream().filter(strip -> !figures.contains(strip.index())).toList();
    checkNames(numeric, labels);
    checkSerialNumbers(numeric);
    int end = numeric.isEmpty() ? 0 : numeric.get(numeric.size() - 1).index();
    boolean blanksAreRare =
        end > 0 && numeric.get(0).sample().length > 1 && numeric.stream().allMatch(Strip::isFull);
    return kept.stream()
        .filter(
            strip ->
                strip.hasNumbers()
                    ? !figures.contains(strip.index())
                    : isKnown(strip) || !isNote(strip, labels, strip.index() > end, blanksAreRare))
        .map(Strip::index)
        .collect(Collectors.toSet());
  }

  /**
   * Finds the figures after the members. A figure has a single number where they have several, or
   * stands apart from them, and its label or its size shows that it is of another kind.
   */
  private Set<Integer> figures(List<Strip> strips, Labels labels) {
    int start = strips.size();
    while (start > 1 && strips.get(start - 1).numbers().count() <= 1) {
      start--;
    }
    // In a table of one value for each member, only a gap can set a figure apart.
    boolean areWider = start > 0 && strips.get(start - 1).cells().size() > 1;
    start = start > 2 && strips.get(start - 1).afterGap() ? start - 1 : start;
    List<Strip> before = strips.subList(0, start);
    boolean areFull = before.stream().allMatch(Strip::isFull);
    Supplier<Run> members = Suppliers.memoize(() -> Run.of(before));
    Set<Integer> figures = new HashSet<>();
    boolean apart = false;
    for (Strip strip : strips.subList(start, strips.size())) {
      Cell label = strip.label();
      apart |= strip.afterGap();
      boolean lone = areWider && strip.cells().size() == 1;
      if (!(apart || lone) || isKnown(strip) || labels.isInSeries(strip) || label.isBlank()) {
        continue;
      }
      boolean single = strip.numbers().count() <= 1;
      if (single && (label.text().endsWith(":") || (apart && strip.namesSummary()))) {
        leaveOut(strip, "it is a figure apart from the table");
        figures.add(strip.index());
        continue;
      }
      boolean odd = labels.standsOut(label) || (areWider && members.get().isFarFrom(strip));
      // Where a blank forbids a route, one number beside a label below a full grid may be either.
      boolean isBare =
          !mayLackValues && strip.sample().length > 2 && !Double.isNaN(strip.sample()[0]);
      if (apart ? odd || (lone && areFull) : (odd || isBare) && areFull && strip.isRow()) {
        doubt(strip, "it stands apart, and is unlike the others");
      }
    }
    return figures;
  }

  /** Judges a strip that has no number. */
  private boolean isNote(Strip strip, Labels labels, boolean atTheEnd, boolean blanksAreRare) {
    Cell label = strip.label();
    boolean hasWords = !strip.cells().stream().allMatch(ValueColumns::isLeftOut);
    if ((!hasWords && isRule(label)) || label.isNothing() || Labels.namesNotes(label)) {
      return true;
    }
    boolean odd = labels.standsOut(label) || labels.isWordy(label);
    boolean mayBeAName = Labels.isAlsoAName(label) && (hasWords || labels.isList);
    if (labels.isRemark(label)
        || sheet.isCaption(label)
        || (strip.namesSummary() && !mayBeAName)
        || (hasWords ? !strip.isRow() : !mayLackValues)
        || (atTheEnd && strip.afterGap() && odd && !labels.isList)) {
      leaveOut(strip, "it has no numbers");
      return true;
    }
    boolean suspect =
        labels.isList
            ? labels.isWordy(label) || (odd && strip.afterGap())
            : odd
                || strip.afterGap()
                || (blanksAreRare && !labels.isPlain(label) && !labels.isInSeries(strip));
    if (suspect && !hasWords) {
      doubt(strip, "it has no numbers, and is written like a heading or a note");
    }
    return false;
  }

  /** Returns whether a label only draws a line, as ----- does. */
  private static boolean isRule(Cell label) {
    return label.text().matches("[-=_~`.*]+");
  }

  /** A label such as Total, which its numbers do not bear out, must fit in with the members. */
  private void checkNames(List<Strip> strips, Labels labels) {
    Map<Boolean, List<Strip>> byName =
        strips.stream()
            .collect(Collectors.partitioningBy(strip -> !isKnown(strip) && strip.namesSummary()));
    List<Strip> named = byName.getOrDefault(true, List.of());
    if (named.isEmpty() || named.size() == strips.size()) {
      return;
    }
    Run others = Run.of(byName.getOrDefault(false, List.of()));
    for (Strip strip : named) {
      String word = strip.label().keyword();
      boolean fits =
          Labels.isAlsoAName(strip.label())
              && !labels.standsOut(strip.label())
              && !strip.afterGap()
              && strip.numbers().count() == strip.sample().length
              && !others.isBoundedBy(strip, word.equals("min"))
              && (word.matches("max|min") || others.isOfTheSameSize(strip));
      if (!fits) {
        doubt(strip, "it is named like a summary");
      }
    }
  }

  /** A first column that counts up, for long or far from the other numbers, may number the rows. */
  private void checkSerialNumbers(List<Strip> strips) {
    if (strips.size() < 3 || strips.get(0).isRow() || isKnown(strips.get(0))) {
      return;
    }
    Strip first = strips.get(0);
    double[] values = first.sample();
    if (values.length > 2
        && IntStream.range(0, values.length).allMatch(at -> values[at] == Math.rint(values[0]) + at)
        && (values.length >= LONG_COUNT
            || Labels.namesSerialNumbers(first.label())
            || Run.of(strips.subList(1, strips.size())).isFarFrom(first))) {
      doubt(first, "it counts up like serial numbers");
    }
  }

  boolean isKnown(Strip strip) {
    return known.test(strip.label());
  }

  void leaveOut(Strip strip, String reason) {
    sheet.warn(strip.label(), subject(strip.label(), strip.isRow()) + " was left out: " + reason);
  }

  void doubt(Strip strip, String reason) {
    doubt(strip.label(), strip.isRow(), reason);
  }

  /** Refuses a row or a column that may be no member, unless the user's block includes it. */
  public void doubt(Cell label, boolean isRow, String reason) {
    if (sheet.isBlock()) {
      return;
    }
    List<Line> lines = Lists.asList(header, body.toArray(Line[]::new));
    int top = header.first().row();
    int left = lines.stream().mapToInt(line -> line.first().column()).min().orElseThrow();
    int right = lines.stream().mapToInt(line -> line.last().column()).max().orElseThrow();
    int bottom = sheet.lines().get(sheet.lines().size() - 1).first().row();
    String without =
        (isRow ? label.row() == bottom : label.column() == right)
            ? sheet.flag(
                new Block(top, left, isRow ? bottom - 1 : bottom, isRow ? right : right - 1))
            : "";
    throw sheet.error(
        label,
        subject(label, isRow)
            + " may not belong to the table: "
            + reason
            + "; delete it"
            + (without.isEmpty() ? "" : " or give " + without)
            + ", or keep it with "
            + sheet.flag(new Block(top, left, bottom, right)));
  }

  private static String subject(Cell label, boolean isRow) {
    return (label.isBlank() ? "this " : "the ")
        + (isRow ? "row" : "column")
        + (label.isBlank() ? "" : " " + label.quoted());
  }
}
