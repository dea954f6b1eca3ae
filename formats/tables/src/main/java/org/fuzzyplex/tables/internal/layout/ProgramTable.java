package org.fuzzyplex.tables.internal.layout;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyplex.internal.io.RelationSymbols;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.tables.internal.members.Labels;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;

/** Reads the layout of a linear program: a column for each variable, and a line for each row. */
final class ProgramTable {
  static final List<String> RELATION = List.of("relation", "sense", "sign", "operator");
  static final List<String> RIGHT_SIDE =
      List.of("rhs", "right side", "right-hand side", "right hand side", "limit");

  private static final List<String> SENSES =
      List.of("maximize", "maximise", "minimize", "minimise", "max", "min");
  private static final Pattern OBJECTIVE =
      Pattern.compile("(max|min)(?:imi[sz]e|imum|\\.)?(?:[ :]+(.*))?", Pattern.CASE_INSENSITIVE);

  private final HeadedTable table;
  private final Sheet sheet;
  private final int relationColumn;
  private final int rightSideColumn;
  private final int toleranceColumn;
  private final int nameColumn;
  private final Map<Integer, Cell> variables;
  private final ModelBuilder builder = FuzzyModel.builder();
  private final Map<String, Cell> rowNames = new HashMap<>();
  private final Set<String> givenNames = new HashSet<>();
  private int objectives;
  private int constraints;

  private ProgramTable(HeadedTable table) {
    this.table = table;
    sheet = table.sheet;
    relationColumn = table.header.find(RELATION);
    rightSideColumn = table.header.find(RIGHT_SIDE);
    toleranceColumn = table.header.find(List.of("tolerance", "tolerances"));
    nameColumn = findNameColumn();
    variables =
        VariableColumns.find(table, nameColumn, relationColumn, rightSideColumn, toleranceColumn);
  }

  /** Returns the index of the header, or −1. Headings that are merged over two rows repeat. */
  static int findHeader(Sheet sheet) {
    int first = sheet.find(ProgramTable::isHeader);
    return first >= 0 && first + 1 < sheet.lines().size() && isHeader(sheet.lines().get(first + 1))
        ? first + 1
        : first;
  }

  static boolean isHeader(Line line) {
    return line.find(RELATION) > 0 && line.find(RIGHT_SIDE) > 0;
  }

  static FuzzyModel read(HeadedTable table) {
    return new ProgramTable(table).read();
  }

  private FuzzyModel read() {
    variables.values().forEach(heading -> builder.variable(heading.text()));
    table.body.forEach(line -> givenNames.add(line.at(nameColumn).text()));
    VariableRows declarations = new VariableRows(table, variables);
    for (Line line : table.body) {
      table.requireHeadings(line, nameColumn);
      Relation relation = RelationSymbols.parse(line.at(relationColumn).text().replace(" ", ""));
      if (relation != null) {
        constraint(line, relation);
      } else if (!line.at(relationColumn).isNothing()) {
        objective(line, line.at(relationColumn));
      } else if (VariableRows.isLabel(line.at(nameColumn))) {
        requireNoRightSide(line);
        declarations.add(line, line.at(nameColumn));
      } else if (isFigure(line)) {
        sheet.warn(
            line.first(), "the row " + line.first().quoted() + " was left out: it is a figure");
      } else if (!isRemark(line)) {
        objective(line, line.at(nameColumn));
      }
    }
    if (objectives + constraints == 0) {
      throw sheet.error(table.header.first(), "the table has no objective and no rows");
    }
    declarations.addTo(builder);
    sheet.warnings().forEach(builder::warning);
    return builder.build();
  }

  /** The names are where the objective says its sense, or under their heading, or on the left. */
  private int findNameColumn() {
    for (Line line : table.body) {
      int sense = line.at(relationColumn).isNothing() && line.hasNumbers() ? line.find(SENSES) : 0;
      if (sense > 0) {
        return sense;
      }
    }
    int named = table.header.find(List.of("name", "constraint", "row"));
    if (named > 0) {
      return named;
    }
    int left = table.header.first().column();
    for (Line line : table.body) {
      left = line.cells().size() > 1 ? Math.min(left, line.first().column()) : left;
    }
    for (Line line : table.body) {
      if (!table.header.at(left).isBlank() && line.at(left).looksNumeric()) {
        throw sheet.error(
            table.header.at(left), "the first column must name the rows; head it 'name'");
      }
    }
    return left;
  }

  private void constraint(Line line, Relation relation) {
    constraints++;
    String name = name(line.at(nameColumn), "c" + constraints);
    Sum terms = terms(line);
    Cell side = line.at(rightSideColumn);
    if (side.isBlank()) {
      throw sheet.error(side, "the right side is missing; write 0 for none");
    }
    FuzzyNumber limit = side.isNothing() ? FuzzyNumber.ZERO : table.numbers.fuzzy(side);
    builder.constraint(name, terms, relation, Sum.empty().plus(limit));
    if (!line.at(toleranceColumn).isNothing()) {
      builder.tolerance(name, table.numbers.tolerance(line.at(toleranceColumn)));
    }
  }

  /** Reads "maximize", "maximize profit", or a row named profit whose relation is "max". */
  private void objective(Line line, Cell sense) {
    Cell label = line.at(nameColumn);
    Matcher words = OBJECTIVE.matcher(sense.text());
    boolean inRelation = sense.column() == relationColumn;
    if (!words.matches() || (inRelation && words.group(2) != null)) {
      throw inRelation
          ? sheet.error(sense, "expected <=, >= or =, but found " + sense.quoted())
          : sheet.error(
              line.at(relationColumn),
              "expected <=, >= or =, since the name "
                  + label.quoted()
                  + " is none of maximize, minimize, lower, upper and type"
                  + Suggestions.hint(
                      label.text(), List.of("maximize", "minimize", "lower", "upper", "type"))
                  + sheet.blockAdvice());
    }
    requireNoRightSide(line);
    if (!inRelation && !isSpelledOut(sense)) {
      requireNoLimits(line, sense);
    }
    objectives++;
    Cell given =
        inRelation
            ? label
            : Cell.of(label.row(), label.column(), Objects.requireNonNullElse(words.group(2), ""));
    builder.objective(
        name(given, objectives == 1 ? "obj" : "obj" + objectives),
        words.group(1).equalsIgnoreCase("max") ? Sense.MAXIMIZE : Sense.MINIMIZE,
        terms(line));
  }

  private static boolean isSpelledOut(Cell sense) {
    return sense.keyword().matches("(max|min)imi[sz]e.*");
  }

  /**
   * "Max demand" may give limits as well as an objective. It is an objective if it is the only one,
   * or if all are written alike and stand together at the top.
   */
  private void requireNoLimits(Line line, Cell sense) {
    List<Line> all =
        table.body.stream()
            .filter(
                other ->
                    OBJECTIVE.matcher(other.at(relationColumn).text()).matches()
                        || (other.at(relationColumn).isNothing()
                            && other.hasNumbers()
                            && OBJECTIVE.matcher(other.at(nameColumn).text()).matches()))
            .toList();
    List<Cell> names = Lists.transform(all, other -> other.at(nameColumn));
    boolean alike =
        all.equals(table.body.subList(0, all.size()))
            && names.stream().allMatch(name -> name.text().matches("(max|min) .+"))
            && names.stream().map(name -> name.text().substring(0, 3)).distinct().count() == 2;
    boolean leads = all.indexOf(line) == 0 && names.stream().noneMatch(ProgramTable::isSpelledOut);
    if (all.size() > 1 && !alike && !leads) {
      boolean most = sense.keyword().startsWith("max");
      throw sheet.error(
          sense,
          sense.quoted()
              + " may be limits or a further objective; name the row "
              + (most
                  ? "upper for limits, or start it with maximize"
                  : "lower for limits, or start it with minimize")
              + sheet.blockAdvice());
    }
  }

  private void requireNoRightSide(Line line) {
    for (Cell cell : List.of(line.at(rightSideColumn), line.at(toleranceColumn))) {
      if (!cell.isNothing() && !cell.text().equals("0")) {
        throw sheet.error(
            cell, "only a row with the relation <=, >= or = can have " + cell.quoted() + " here");
      }
    }
  }

  /** A total that stands alone, without a relation. */
  private boolean isFigure(Line line) {
    return line.cells().size() == 2
        && variables.size() > 1
        && Labels.namesSummary(line.at(nameColumn))
        && !line.at(nameColumn).keyword().matches(".*\\b(max|min).*")
        && line.at(rightSideColumn).isBlank();
  }

  /** A heading for a group of rows, or a footnote. */
  private boolean isRemark(Line line) {
    if (line.at(nameColumn).keyword().matches("(max|min)imi[sz]e")) {
      return false;
    }
    return line.cells().stream().allMatch(cell -> cell.column() == nameColumn || cell.isNothing())
        || (Labels.isProse(line.first()) && line.cells().stream().noneMatch(Cell::isBareNumber))
        || line.isFootnote();
  }

  private String name(Cell label, String byDefault) {
    String name = label.isBlank() ? byDefault : label.text();
    while (label.isBlank() && (givenNames.contains(name) || rowNames.containsKey(name))) {
      name += "_";
    }
    table.requireUnique(new Cell(label.row(), label.column(), name, label.kind()), rowNames);
    return name;
  }

  private Sum terms(Line line) {
    Sum terms = Sum.empty();
    for (Cell cell : line.cells()) {
      Cell variable = variables.get(cell.column());
      if (variable != null && !cell.isNothing()) {
        terms.plus(table.numbers.fuzzy(cell.unmerged()), variable.text());
      }
    }
    return terms;
  }
}
