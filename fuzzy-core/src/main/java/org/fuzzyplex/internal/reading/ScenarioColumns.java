package org.fuzzyplex.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.draws.Draws;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;

/**
 * The columns that stand for a model's variables in many draws at once.
 *
 * <p>A variable that is decided now is its own column. One that comes {@code after} parameters is y
 * + Σ yₖ(θₖ − θ̄ₖ), with θ̄ₖ the mean over the draws, so that its own column y is its mean. A
 * {@code later} one has a copy for each draw, and its own column stays empty.
 *
 * <p>The weights yₖ follow the model's columns, and the copies come last. So the {@linkplain
 * #sharedCount shared columns} are the same whatever the draws.
 */
public final class ScenarioColumns {
  /** Takes the entries of a row or an objective. */
  interface Entries {
    void add(int column, double value);
  }

  /** A parameter's mean, and its distance from that in each draw. */
  private record Seen(double mean, double[] offsets) {}

  private final FuzzyModel model;
  private final CrispProgram.Builder builder;
  private final double[] shares;
  private final Map<Parameter, Seen> seen = new HashMap<>();

  /** The column of each variable's first weight, or of its copy for the first draw. */
  private final int[] first;

  private final int sharedCount;
  private int count;

  ScenarioColumns(FuzzyModel model, Draws draws, CrispProgram.Builder builder) {
    this.model = model;
    this.builder = builder;
    double total = IntStream.range(0, draws.count()).mapToDouble(draws::weight).sum();
    shares =
        IntStream.range(0, draws.count()).mapToDouble(draw -> draws.weight(draw) / total).toArray();
    List<Variable> variables = model.variables();
    first = new int[variables.size()];
    for (Variable variable : variables) {
      boolean later = variable.timing().isLater();
      add(variable.name(), variable.lower(), variable.upper(), !later && isWhole(variable));
    }
    for (int index = 0; index < first.length; index++) {
      first[index] = count;
      addWeights(variables.get(index), draws);
    }
    sharedCount = count;
    for (int index = 0; index < first.length; index++) {
      Variable variable = variables.get(index);
      if (variable.timing().isLater()) {
        first[index] = count;
        for (int draw = 0; draw < shares.length; draw++) {
          add(inDraw(variable.name(), draw), variable.lower(), variable.upper(), isWhole(variable));
        }
      }
    }
  }

  private void addWeights(Variable variable, Draws draws) {
    for (Parameter parameter : variable.timing().seen()) {
      if (isWhole(variable)) {
        throw new InputException(
            variable.name()
                + " must be whole, so it cannot follow a linear rule in "
                + parameter.name()
                + "; mark it later if it may see all the data, or else decide it now");
      }
      add(
          variable.name() + "." + parameter.name(),
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          false);
      seen.computeIfAbsent(
          parameter,
          unused -> {
            double[] values = draws.of(parameter);
            double mean = mean(values);
            return new Seen(
                mean,
                Arrays.stream(values)
                    .map(value -> Rounding.tidySum(value - mean, Math.abs(mean)))
                    .toArray());
          });
    }
  }

  private static boolean isWhole(Variable variable) {
    return variable.kind() == Variable.Kind.INTEGER;
  }

  private void add(String name, double lower, double upper, boolean integer) {
    count = builder.addColumn(name, lower, upper, integer) + 1;
  }

  /** Returns how many columns make up a variable in one draw. */
  static int width(Variable variable) {
    return 1 + variable.timing().seen().size();
  }

  static long width(FuzzyModel model, Expression terms) {
    return IntStream.range(0, terms.size())
        .mapToLong(term -> width(model.variables().get(terms.variable(term))))
        .sum();
  }

  static boolean isSameInEveryDraw(FuzzyModel model, Expression terms) {
    return terms.isCrisp() && !hasWaiting(model, terms);
  }

  /** Returns whether any variable of the terms waits for the data. */
  public static boolean hasWaiting(FuzzyModel model, Expression terms) {
    return IntStream.range(0, terms.size())
        .anyMatch(term -> model.variables().get(terms.variable(term)).timing().waits());
  }

  boolean hasLater(Expression terms) {
    return IntStream.range(0, terms.size())
        .anyMatch(term -> model.variables().get(terms.variable(term)).timing().isLater());
  }

  /** Returns the count of columns that are no copies. */
  public int sharedCount() {
    return sharedCount;
  }

  int count() {
    return count;
  }

  /** Returns a draw's share of the whole weight. */
  double share(int draw) {
    return shares[draw];
  }

  /** Returns the weighted mean of one value for each draw. */
  double mean(double[] values) {
    return IntStream.range(0, shares.length).mapToDouble(draw -> shares[draw] * values[draw]).sum();
  }

  /** Returns the name of a copy. */
  String inDraw(String name, int draw) {
    return name + "@" + (draw + 1);
  }

  /** Hands over the entries of a coefficient times a variable in one draw. */
  void spell(int variable, int draw, double coefficient, Entries entries) {
    Variable own = model.variables().get(variable);
    entries.add(own.timing().isLater() ? first[variable] + draw : variable, coefficient);
    int column = first[variable];
    for (Parameter parameter : own.timing().seen()) {
      entries.add(column++, coefficient * seen(parameter).offsets[draw]);
    }
  }

  private Seen seen(Parameter parameter) {
    return Objects.requireNonNull(seen.get(parameter));
  }

  /** Keeps each rule within its variable's bounds in every draw. */
  void addBoundsOfRules() {
    for (int index = 0; index < first.length; index++) {
      Variable variable = model.variables().get(index);
      boolean bounded = Double.isFinite(variable.lower()) || Double.isFinite(variable.upper());
      for (int draw = 0; bounded && width(variable) > 1 && draw < shares.length; draw++) {
        int row =
            builder.addRow(
                inDraw(variable.name() + ".bounds", draw),
                CrispProgram.NO_OWNER,
                variable.lower(),
                variable.upper());
        spell(index, draw, 1, (column, value) -> builder.addEntry(row, column, value));
      }
    }
  }

  /** Returns an answer's values, with the mean of each {@code later} variable in its own column. */
  public double[] withMeans(double[] values) {
    double[] filled = values.clone();
    for (int index = 0; index < first.length; index++) {
      if (model.variables().get(index).timing().isLater()) {
        filled[index] =
            Rounding.tidy(
                mean(Arrays.copyOfRange(values, first[index], first[index] + shares.length)));
      }
    }
    return filled;
  }

  /** Returns the rule that an answer's values give a variable that comes after some parameters. */
  public Quantity rule(int variable, double[] values) {
    List<Quantity> parts = new ArrayList<>(List.of(Quantity.of(values[variable])));
    int column = first[variable];
    for (Parameter parameter : model.variables().get(variable).timing().seen()) {
      double weight = Rounding.tidySum(values[column++], 1);
      parts.add(parameter.minus(Quantity.of(seen(parameter).mean)).times(weight));
    }
    return Quantity.sum(parts);
  }
}
