package org.fuzzyplex.internal.crisp;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * A plugin's crisp model as a program, tied by names to the fuzzy model that it was made for. The
 * fuzzy model's variables come first among the columns, and its rows own their namesakes.
 */
public final class CrispImport {
  private static final List<String> SIDE_SUFFIXES = List.of(".lower", ".upper");

  private final FuzzyModel crisp;
  private final FuzzyModel fuzzy;
  private final Map<String, Integer> rowByName;
  private final BitSet ownedRows = new BitSet();
  private final int[] columns;
  private final CrispProgram program;

  /** Throws {@link IllegalArgumentException} if the crisp model is not crisp. */
  public CrispImport(FuzzyModel fuzzy, FuzzyModel crisp) {
    this.fuzzy = fuzzy;
    this.crisp = crisp;
    requireCrisp(crisp);
    rowByName = RowNames.places(fuzzy);
    columns = new int[crisp.variables().size()];
    CrispProgram.Builder builder = CrispProgram.builder();
    for (Variable variable : fuzzy.variables()) {
      crisp.indexOf(variable.name()).ifPresent(index -> addColumn(builder, index));
    }
    for (int index = 0; index < columns.length; index++) {
      if (fuzzy.indexOf(crisp.variables().get(index).name()).isEmpty()) {
        addColumn(builder, index);
      }
    }
    crisp.constraints().forEach(row -> addRow(builder, row));
    List<CrispObjective> objectives = new ArrayList<>();
    crisp.objectives().forEach(objective -> objectives.add(objective(objective)));
    program = builder.build(objectives);
  }

  /** Returns whether a model has no fuzzy number, fuzzy variable or tolerance. */
  public static boolean isCrisp(FuzzyModel model) {
    return fuzzyPart(model).isEmpty();
  }

  /** Throws {@link IllegalArgumentException} with the first thing in a model that is not crisp. */
  public static void requireCrisp(FuzzyModel model) {
    Optional<String> fuzzyPart = fuzzyPart(model);
    checkArgument(fuzzyPart.isEmpty(), "a crisp model cannot have %s", fuzzyPart.orElse(""));
  }

  private static Optional<String> fuzzyPart(FuzzyModel model) {
    for (Variable variable : model.variables()) {
      if (variable.kind() == Variable.Kind.FUZZY) {
        return Optional.of("the fuzzy variable " + variable.name());
      }
    }
    for (Objective objective : model.objectives()) {
      if (!objective.expression().isCrisp()) {
        return Optional.of("a fuzzy number in " + objective.name());
      }
    }
    return model.constraints().stream()
        .filter(row -> !row.isCrisp() || row.tolerance().isPresent())
        .findFirst()
        .map(row -> (row.isCrisp() ? "a tolerance in " : "a fuzzy number in ") + row.name());
  }

  /** Returns the program, whose rows are the crisp model's in their order. */
  public CrispProgram program() {
    return program;
  }

  /** Returns the values of the columns in the order of the crisp model's variables. */
  public double[] byVariable(double[] byColumn) {
    return Arrays.stream(columns).mapToDouble(column -> byColumn[column]).toArray();
  }

  /** Does the reverse. */
  public double[] byColumn(double[] byVariable) {
    double[] values = new double[columns.length];
    for (int variable = 0; variable < columns.length; variable++) {
      values[columns[variable]] = byVariable[variable];
    }
    return values;
  }

  /** Names the first row of the fuzzy model that no crisp row stands for. */
  public Optional<String> rowLeftOut() {
    return fuzzy.constraints().stream()
        .skip(ownedRows.nextClearBit(0))
        .findFirst()
        .map(Constraint::name);
  }

  private void addColumn(CrispProgram.Builder builder, int index) {
    Variable variable = crisp.variables().get(index);
    boolean integer = variable.kind() == Variable.Kind.INTEGER;
    columns[index] =
        builder.addColumn(variable.name(), variable.lower(), variable.upper(), integer);
  }

  private void addRow(CrispProgram.Builder builder, Constraint row) {
    int owner = owner(row.name());
    if (owner != CrispProgram.NO_OWNER) {
      ownedRows.set(owner);
    }
    int index =
        builder.addRow(
            row.name(),
            owner,
            row.lower().map(FuzzyNumber::a).orElse(Double.NEGATIVE_INFINITY),
            row.upper().map(FuzzyNumber::a).orElse(Double.POSITIVE_INFINITY));
    Expression terms = row.terms();
    for (int term = 0; term < terms.size(); term++) {
      builder.addEntry(index, columns[terms.variable(term)], terms.coefficient(term).a());
    }
  }

  private int owner(String row) {
    for (String suffix : SIDE_SUFFIXES) {
      if (row.endsWith(suffix) && !rowByName.containsKey(row)) {
        String stem = row.substring(0, row.length() - suffix.length());
        return rowByName.getOrDefault(stem, CrispProgram.NO_OWNER);
      }
    }
    return rowByName.getOrDefault(row, CrispProgram.NO_OWNER);
  }

  private CrispObjective objective(Objective objective) {
    Expression terms = objective.expression();
    double[] costs = new double[columns.length];
    for (int term = 0; term < terms.size(); term++) {
      costs[columns[terms.variable(term)]] = terms.coefficient(term).a();
    }
    return new CrispObjective(objective.name(), objective.sense(), costs, terms.constant().a());
  }
}
