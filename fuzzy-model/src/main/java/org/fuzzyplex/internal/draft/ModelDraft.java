package org.fuzzyplex.internal.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.internal.io.ReaderWarnings;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.VariableWarnings;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Sum;
import org.jspecify.annotations.Nullable;

/**
 * A model while its file is read. Nothing is final until the file ends: sections come in any order,
 * and an unnamed row must not take a name that a later row has.
 */
public final class ModelDraft {
  /** From this magnitude a bound or a right side is infinite, as in CPLEX, HiGHS and SCIP. */
  public static final double INFINITE = 1e20;

  private final boolean refusesSlips;
  private final List<Change> changes;
  private final Set<Change> changesMade = new HashSet<>();
  private final Set<Change> changesMet = new HashSet<>();
  private final Set<String> parameterNames = new LinkedHashSet<>();
  private final List<Figure> figures = new ArrayList<>();
  private @Nullable InputException firstSlip;

  private final Map<String, DraftColumn> columns = new LinkedHashMap<>();
  private final Map<String, DraftRow> namedRows = new HashMap<>();
  private final List<DraftRow> rows = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final ReaderWarnings warnings = new ReaderWarnings();
  private final Map<String, Objection> ruledOut = new LinkedHashMap<>();
  private final WarningTally repeatedNames = new WarningTally();
  private final Map<String, Integer> copiesOfName = new HashMap<>();
  private String rowPrefix = "c";

  private record Objection(Position place, String cause) {}

  private record Figure(String name, Sum numerator, @Nullable Sum denominator, Position place) {}

  /**
   * Starts an empty draft.
   *
   * @param refusesSlips whether the file is in our own format, and so has no meaning to keep that
   *     other tools would give it
   * @param changes what to make of the file's parameters
   */
  public ModelDraft(boolean refusesSlips, List<Change> changes) {
    this.refusesSlips = refusesSlips;
    this.changes = changes;
  }

  /** Returns a variable that must have been mentioned above this place. */
  public DraftColumn requireColumn(String name, Position place) {
    DraftColumn column = columns.get(name);
    if (column == null) {
      throw place.error(VariableWarnings.unused(name, columns.keySet()));
    }
    return column;
  }

  /** Returns the value that a parameter has once the changes are made. */
  public Quantity changed(String parameter, Quantity written) {
    parameterNames.add(parameter);
    Quantity value = written;
    for (Change change : changes) {
      if (change.covers(parameter)) {
        if (!changesMet.add(change) && change.isFromTable()) {
          throw new InputException(change + ": this heading fits more than one parameter");
        }
        if (!change.isSpread() || value.value().isCrisp()) {
          changesMade.add(change);
        }
        value = change.apply(value);
      }
    }
    return value;
  }

  public Collection<String> parameterNames() {
    return parameterNames;
  }

  public void addFigure(String name, Sum numerator, @Nullable Sum denominator, Position place) {
    figures.add(new Figure(name, numerator, denominator, place));
  }

  public @Nullable DraftColumn findColumn(String name) {
    return columns.get(name);
  }

  public DraftColumn addColumn(String name, Position place) {
    DraftColumn column = new DraftColumn(name, place);
    columns.put(name, column);
    return column;
  }

  /** Notes that the text at a place is misread if the file turns out to have this variable. */
  public void ruleOutVariable(String name, Position place, String cause) {
    ruledOut.putIfAbsent(name, new Objection(place, cause));
  }

  public void addParameter(Parameter parameter) {
    parameters.add(parameter);
  }

  public Collection<DraftColumn> columns() {
    return columns.values();
  }

  public Collection<String> columnNames() {
    return columns.keySet();
  }

  public @Nullable DraftRow findRow(String name) {
    return namedRows.get(name);
  }

  /** Adds an objective or a row; one with an empty or a repeated name will be given its own. */
  public DraftRow addRow(String name, Position place) {
    DraftRow row = new DraftRow(name, place);
    DraftRow earlier = name.isEmpty() ? null : namedRows.putIfAbsent(name, row);
    if (earlier != null && repeatedNames.count()) {
      repeatedNames.describe(
          place + ": " + earlier.nameIsTaken() + "; the row is kept, with a number after its name");
    }
    rows.add(row);
    return row;
  }

  /** Sets what stands before the number of a row that has no name. */
  public void nameRowsLike(String prefix) {
    rowPrefix = prefix;
  }

  public void forgetRow(DraftRow row) {
    rows.remove(row);
    namedRows.remove(row.name, row);
  }

  public List<DraftRow> rows() {
    return rows;
  }

  public Collection<String> rowNames() {
    return namedRows.keySet();
  }

  /** Returns whether a further warning would be shown, and so is worth the work of wording it. */
  public boolean listsWarnings() {
    return warnings.hasRoom() && firstSlip == null;
  }

  public void warn(Position place, String doubt) {
    warnings.add(place + ": " + doubt);
  }

  /**
   * Notes text that is valid, yet seldom means what its author did. Our own format refuses it, and
   * another tool's file keeps its meaning, with a warning.
   */
  public void slip(Position place, String fault) {
    if (!refusesSlips) {
      warn(place, fault);
    } else if (firstSlip == null) {
      firstSlip = place.error(fault);
    }
  }

  public FuzzyModel build() {
    for (Map.Entry<String, Objection> entry : ruledOut.entrySet()) {
      if (columns.containsKey(entry.getKey())) {
        throw entry.getValue().place.error(Excerpts.of(entry.getKey()) + entry.getValue().cause);
      }
    }
    if (firstSlip != null) {
      throw firstSlip;
    }
    for (Change change : changes) {
      if (!changesMade.contains(change) && !change.isOptional()) {
        throw changesMet.contains(change) ? change.alreadyFuzzy() : change.unknown(parameterNames);
      }
    }
    ModelBuilder builder = FuzzyModel.builder();
    repeatedNames.summary().ifPresent(builder::warning);
    warnings.list("the file").forEach(builder::warning);
    parameters.forEach(builder::parameter);
    for (DraftColumn column : columns.values()) {
      column.addTo(builder);
    }
    int objectives = 0;
    int constraints = 0;
    for (DraftRow row : rows) {
      int number = row.sense != null ? ++objectives : ++constraints;
      try {
        row.addTo(builder, finalName(row, number));
      } catch (InputException | IllegalArgumentException refusal) {
        throw row.place.error(refusal);
      }
    }
    figures.forEach(figure -> addTo(builder, figure));
    return builder.build();
  }

  private static void addTo(ModelBuilder builder, Figure figure) {
    try {
      if (figure.denominator == null) {
        builder.report(figure.name, figure.numerator.toLinear());
      } else {
        builder.report(figure.name, figure.numerator.toLinear(), figure.denominator.toLinear());
      }
    } catch (InputException | IllegalArgumentException refusal) {
      throw figure.place.error(refusal);
    }
  }

  private String finalName(DraftRow row, int number) {
    if (row.equals(namedRows.get(row.name))) {
      return row.name;
    }
    String name = row.sense == null ? rowPrefix + number : number == 1 ? "obj" : "obj" + number;
    if (!row.name.isEmpty()) {
      name = row.name + "_" + (copiesOfName.merge(row.name, 1, Integer::sum) + 1);
    }
    while (namedRows.putIfAbsent(name, row) != null) {
      name += "_";
    }
    return name;
  }
}
