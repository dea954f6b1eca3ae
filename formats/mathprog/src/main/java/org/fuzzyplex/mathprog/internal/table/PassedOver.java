package org.fuzzyplex.mathprog.internal.table;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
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

  /** Outside a table, a slip is told from another word only in a name of this length. */
  private static final int LONG_NAME = 6;

  private static final int LINES_SEARCHED = 1000;

  private static final Pattern NAME_AND_NUMBER = Pattern.compile("[^:=]+[:=] ?[-(\\p{Sc}]?[0-9].*");

  private static final Pattern RATE = Pattern.compile(".*%|0[.,][0-9]+");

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
    Sheet sheet = table.sheet;
    sheet.warn(
        heading, "the model has no parameter " + heading.quoted() + ", so this column was ignored");
    note(sheet, "the column " + heading.quoted() + " of", "it names no parameter");
    labels(sheet, table.rows, cell -> cell.column() == heading.column());
    if (!table.hasValues(heading)) {
      return;
    }
    suspect(
        sheet,
        heading,
        other ->
            other.arity() == neighbour.arity()
                && (hasName(heading, other) || isSlip(heading, other)));
    // Under any other heading too, unless it only numbers the rows or is computed from them.
    Cell first = table.rows.get(0).at(heading.column());
    boolean isSerial = heading.equals(table.header.first()) && first.text().matches("[01]");
    if (!sheet.isBlock()
        && !isSerial
        && !sheet.hasFormula(first)
        && !Labels.namesSummary(heading)) {
      List<@Nullable Entity> keys = KeySets.setsOfSubscripts(neighbour);
      suspect(
          sheet,
          heading,
          other -> keepsDefault(other) && KeySets.setsOfSubscripts(other).equals(keys));
    }
  }

  /** Takes a row whose label names nothing, from a table that has a row for each parameter. */
  void row(Sheet sheet, Line row, Entity neighbour) {
    Cell label = row.first();
    sheet.warn(
        label,
        "the row " + label.quoted() + " names no parameter with one index, so it was ignored");
    note(sheet, "the row " + label.quoted() + " of", "it names no parameter with one index");
    suspectByName(sheet, label);
    if (!Labels.namesSummary(label)) {
      edge(sheet, label, KeySets.setsOfSubscripts(neighbour).get(0));
    }
  }

  /** Takes lines that were not read as values, in which a label may stand beside its numbers. */
  void labels(Sheet sheet, List<Line> lines, Predicate<Cell> unread) {
    for (int index = 0; index < Math.min(lines.size(), LINES_SEARCHED); index++) {
      Line line = lines.get(index);
      for (Cell label : Iterables.limit(line.cells(), LINES_SEARCHED)) {
        if (unread.test(label)
            && !label.looksNumeric()
            && (TableBody.isValue(line.at(label.column() + 1))
                || NAME_AND_NUMBER.matcher(label.text()).matches()
                || Figures.valueOf(label, lines, index) != null)) {
          suspectByName(sheet, label);
        }
      }
    }
  }

  /** Takes the lines above a table. A rate there is no week or year, whatever its label. */
  void title(Sheet sheet, List<Line> lines) {
    labels(sheet, lines, cell -> true);
    for (Line line : lines) {
      Cell value = line.at(line.first().column() + 1);
      if (!line.first().looksNumeric()
          && TableBody.isValue(value)
          && RATE.matcher(value.text()).matches()) {
        suspect(sheet, line.first(), other -> other.arity() == 0 && keepsDefault(other));
      }
    }
  }

  /** Takes a label that was read as something else: a key, or a column of the sheet's parameter. */
  void readOtherwise(Sheet sheet, Cell label, int arity) {
    if (!sheet.isBlock() && !label.looksNumeric() && !data.atoms().knows(label.text())) {
      suspect(
          sheet,
          label,
          other -> other.arity() == arity && keepsDefault(other) && hasName(label, other));
    }
  }

  /** Takes a label at a grid's edge, and the set over which it is laid out as a margin, if any. */
  void edge(Sheet sheet, Cell label, @Nullable Entity set) {
    readOtherwise(sheet, label, 1);
    if (set != null
        && !sheet.isBlock()
        && !Labels.isNumbered(label)
        && !data.atoms().knows(label.text())) {
      suspect(
          sheet,
          label,
          other ->
              data.valuesOf(other).size() == 0
                  && KeySets.setsOfSubscripts(other).equals(List.of(set)));
    }
  }

  /** Takes a sheet in which no table was found. */
  void sheet(Sheet sheet, List<Line> lines, String cause) {
    if (lines.isEmpty()) {
      return;
    }
    note(sheet, "the sheet", cause);
    labels(sheet, lines, cell -> true);
    int first = Iterables.indexOf(lines, line -> Iterables.any(line.cells(), TableBody::isValue));
    if (first < 0) {
      return;
    }
    suspectByName(sheet, lines.get(0).first().with(sheet.title()));
    for (Line title : lines.subList(0, Math.min(first, LINES_SEARCHED))) {
      title.cells().forEach(cell -> suspectByName(sheet, cell));
    }
    List<Line> rows = lines.subList(first, lines.size());
    if (rows.stream()
        .allMatch(row -> row.cells().size() == 2 && data.atoms().knows(row.first().text()))) {
      suspect(
          sheet,
          lines.get(Math.max(0, first - 1)).last(),
          other -> other.arity() == 1 && keepsDefault(other));
    }
  }

  /** Records what the error of a parameter without a value will mention. */
  void note(Sheet sheet, String part, String cause) {
    data.passOver(part + " " + Excerpts.quoted(sheet.title()) + " (" + cause + ")");
  }

  void requireNoLoss() {
    for (Entity parameter : headings.parameters()) {
      for (Suspect suspect : sets.isFilled(parameter) ? List.<Suspect>of() : suspects) {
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
                      : "head a column, a row or a grid with that name")
                  + ", and if not, delete it"
                  + suspect.sheet.blockAdvice());
        }
      }
    }
  }

  private void suspect(Sheet sheet, Cell label, Predicate<Entity> meantFor) {
    suspects.add(new Suspect(sheet, label, meantFor));
  }

  private void suspectByName(Sheet sheet, Cell label) {
    suspect(
        sheet,
        label,
        other ->
            keepsDefault(other)
                && (hasName(label, other)
                    || (other.name().length() >= LONG_NAME && isSlip(label, other))));
  }

  private boolean keepsDefault(Entity parameter) {
    return data.valuesOf(parameter).size() == 0 && data.hasDefault(parameter);
  }

  /** Returns whether a label has the parameter's name, or its plural, among its words. */
  private boolean hasName(Cell label, Entity parameter) {
    String words = " " + words(label.text()) + " ";
    String name = " " + words(parameter.name());
    return parameter.name().length() >= SHORTEST_NAME
        ? words.contains(name + " ")
            || words.contains(name + "s ")
            || parameter.equals(headings.parameterOfColumn(label))
        : Headings.bare(label.text()).equals(parameter.name());
  }

  private boolean isSlip(Cell label, Entity parameter) {
    return !headings.hint(label, parameter::equals).isEmpty();
  }

  private static String words(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
  }
}
