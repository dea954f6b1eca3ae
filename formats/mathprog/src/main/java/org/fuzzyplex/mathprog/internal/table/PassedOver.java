package org.fuzzyplex.mathprog.internal.table;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.tables.internal.members.Labels;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The sheets, columns and figures that were not read. Once everything else is, this refuses those
 * that may hold a parameter which would otherwise keep its default.
 */
final class PassedOver {
  /** A parameter's name is sought within a heading only if it is at least this long. */
  private static final int SHORTEST_NAME = 3;

  private static final int LINES_SEARCHED = 1000;

  /** A label of numbers, and which parameters they may be meant for. */
  private record Suspect(Sheet sheet, Cell label, Predicate<Entity> meantFor) {}

  private final Data data;
  private final Headings headings;
  private final KeySets sets;
  private final List<Suspect> suspects = new ArrayList<>();

  PassedOver(Data data, Headings headings, KeySets sets) {
    this.data = data;
    this.headings = headings;
    this.sets = sets;
  }

  /** Takes a column whose heading names nothing, from a table with the keys of a parameter. */
  void column(TableBody table, Cell heading, Entity neighbour) {
    String cause = "the model has no parameter " + heading.quoted();
    table.sheet.warn(heading, cause + ", so this column was ignored");
    note(table.sheet, "the column " + heading.quoted() + " of", "it names no parameter");
    if (table.hasValues(heading)) {
      List<@Nullable Entity> keys = KeySets.setsOfSubscripts(neighbour);
      boolean anyName =
          !table.sheet.isBlock() && !isSerial(table, heading) && !Labels.namesSummary(heading);
      suspects.add(
          new Suspect(
              table.sheet,
              heading,
              parameter ->
                  parameter.arity() == neighbour.arity()
                      && (resembles(heading, parameter)
                          || (anyName
                              && keepsDefault(parameter)
                              && KeySets.setsOfSubscripts(parameter).equals(keys)))));
    }
    labels(table.sheet, table.rows, cell -> cell.column() == heading.column());
  }

  /** Takes lines that were not read as values, in which a label may stand beside its numbers. */
  void labels(Sheet sheet, List<Line> lines, Predicate<Cell> unread) {
    for (int index = 0; index < Math.min(lines.size(), LINES_SEARCHED); index++) {
      Line line = lines.get(index);
      for (Cell label : Iterables.limit(line.cells(), LINES_SEARCHED)) {
        boolean hasNumber =
            TableBody.isValue(line.at(label.column() + 1))
                || label.text().matches("[^:=]+[:=] ?[-(\\p{Sc}]?[0-9].*")
                || Figures.valueOf(label, lines, index) != null;
        if (unread.test(label) && !label.looksNumeric() && hasNumber) {
          suspects.add(
              new Suspect(
                  sheet,
                  label,
                  parameter ->
                      parameter.arity() == 0
                          && keepsDefault(parameter)
                          && resembles(label, parameter)));
        }
      }
    }
  }

  /** Takes the headings of a table that only its sheet's name gave to a parameter. */
  void headingsOf(TableBody table, Entity owner) {
    for (Cell heading : table.header.cells()) {
      if (owner.arity() == 1 && table.hasValues(heading)) {
        suspects.add(
            new Suspect(
                table.sheet,
                heading,
                other ->
                    other.arity() == 1 && !resembles(heading, owner) && resembles(heading, other)));
      }
    }
  }

  /** Takes a key that was read as one, though it may be the label of a figure. */
  void namesake(Sheet sheet, Cell key) {
    Entity scalar = data.atoms().knows(key.text()) ? null : headings.scalar(key);
    if (scalar != null && scalar.name().length() >= SHORTEST_NAME) {
      suspects.add(
          new Suspect(sheet, key, parameter -> parameter.equals(scalar) && keepsDefault(scalar)));
    }
  }

  /** Takes a sheet in which no table was found. */
  void sheet(Sheet sheet, List<Line> lines, String cause) {
    if (lines.isEmpty()) {
      return;
    }
    note(sheet, "the sheet", cause);
    labels(sheet, lines, cell -> true);
    Line numbers =
        lines.stream()
            .filter(line -> line.cells().stream().anyMatch(TableBody::isValue))
            .findFirst()
            .orElse(null);
    if (numbers == null) {
      return;
    }
    long knownKeys =
        lines.stream()
            .filter(line -> line.hasNumbers() && data.atoms().knows(line.first().text()))
            .count();
    List<Cell> titles = new ArrayList<>(List.of(lines.get(0).first().with(sheet.title())));
    lines.subList(0, lines.indexOf(numbers)).forEach(line -> titles.addAll(line.cells()));
    for (Cell title : Iterables.limit(titles, LINES_SEARCHED)) {
      suspects.add(
          new Suspect(
              sheet,
              title,
              parameter ->
                  parameter.arity() > 0 && keepsDefault(parameter) && resembles(title, parameter)));
    }
    if (knownKeys > 1) {
      suspects.add(
          new Suspect(
              sheet,
              titles.get(titles.size() - 1),
              parameter -> parameter.arity() > 0 && keepsDefault(parameter)));
    }
  }

  /** Records what the error of a parameter without a value will mention. */
  void note(Sheet sheet, String part, String cause) {
    data.passOver(part + " " + Excerpts.quoted(sheet.title()) + " (" + cause + ")");
  }

  void requireNoLoss() {
    for (Entity parameter : headings.parameters()) {
      if (sets.isFilled(parameter)) {
        continue;
      }
      for (Suspect suspect : suspects) {
        if (suspect.meantFor.test(parameter)) {
          throw suspect.sheet.error(
              suspect.label,
              suspect.label.quoted()
                  + " was not read as a parameter, and no table gives "
                  + parameter
                  + "; did you mean "
                  + parameter
                  + "? If so, "
                  + (parameter.arity() == 0
                      ? "put that name and its one value above the table"
                      : "use that name as the heading")
                  + ", and if not, delete it"
                  + suspect.sheet.blockAdvice());
        }
      }
    }
  }

  private boolean keepsDefault(Entity parameter) {
    return data.valuesOf(parameter).size() == 0
        && (data.model().definitionOf(parameter) != null || data.defaultOf(parameter) != null);
  }

  /** Returns whether a label has the parameter's name among its words, or is a slip for it. */
  private boolean resembles(Cell label, Entity parameter) {
    String words = spaced(label.text());
    String name = spaced(parameter.name());
    boolean hasName = words.contains(name) || words.contains(name.stripTrailing() + "s ");
    return (hasName && parameter.name().length() >= SHORTEST_NAME)
        || parameter.equals(headings.parameterOfColumn(label))
        || !headings.hint(label, parameter::equals).isEmpty();
  }

  private static String spaced(String text) {
    return " " + text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip() + " ";
  }

  /** Returns whether a column only numbers its rows. */
  private static boolean isSerial(TableBody table, Cell heading) {
    return table.rows.size() > 1
        && heading.column() == table.header.first().column()
        && table.rows.get(0).at(heading.column()).text().matches("[01]");
  }
}
