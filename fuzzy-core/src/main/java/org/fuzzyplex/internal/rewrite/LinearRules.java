package org.fuzzyplex.internal.rewrite;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fuzzyplex.internal.context.ModelEntry;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.RowNames;
import org.fuzzyplex.internal.draws.RiskRelation;
import org.fuzzyplex.internal.evaluate.LazyList;
import org.fuzzyplex.internal.evaluate.ObjectiveValue;
import org.fuzzyplex.internal.evaluate.RowValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.evaluate.VariableValue;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.reading.NetWeight;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Timing;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Gives each waiting variable a rule that is linear in the parameters θ that it sees (Ben-Tal,
 * Goryashko, Guslitzer and Nemirovski, 2004):
 *
 * <pre>y(θ) = y + Σ yₖ(θₖ − R(θₖ))</pre>
 *
 * <p>The weights yₖ are free variables, and the bounds of y(θ) become rows. The rule is centred at
 * the ranks R, so y is its value there, and the objectives stay as they are. An equality that holds
 * a waiting variable must hold for all θ: at the ranks, and with each net weight 0.
 *
 * <p>The ranks may lie outside the cuts over which the rows hold. So the rows and bounds must hold
 * at the ranks too, or a steep rule could gain there without limit.
 */
public final class LinearRules {
  /** Each term takes up to a column and a row of the crisp program. */
  private static final int MOST_TERMS = 1_000_000;

  private final FuzzyModel original;

  /** The original, with the literals that a rule may see as parameters. */
  private final FuzzyModel model;

  private final Ranker ranker;
  private final ModelBuilder builder = FuzzyModel.builder();
  private final List<Variable> variables = new ArrayList<>();
  private final ListMultimap<Integer, Integer> rowsOfVariable = ArrayListMultimap.create();
  private final BitSet waitingRows = new BitSet();
  private final Map<Integer, Map<Parameter, Variable>> weights = new TreeMap<>();
  private final Map<Parameter, Double> centres = new HashMap<>();
  private final Map<String, String> ownerOfRow = new HashMap<>();

  /** For an inequality with a waiting variable, the row that holds it at the ranks. */
  private final Map<String, String> atRanks = new HashMap<>();

  private final Set<String> taken = new HashSet<>();

  private LinearRules(SolveContext context) {
    original = context.model();
    ranker = context.ranks().forObjectives();
    for (int row = 0; row < original.constraints().size(); row++) {
      noteWaitingTerms(row, context.method());
    }
    model =
        ModelEntry.withNamedLiterals(
            original, entry -> entry.isInRow() && waitingRows.get(entry.index()));
    for (Variable variable : model.variables()) {
      boolean waits = variable.timing().waits();
      if (waits && variable.kind() == Variable.Kind.INTEGER) {
        throw noRule(context.method(), variable, "must be whole");
      }
      if (waits) {
        weights.put(variables.size(), new LinkedHashMap<>());
      }
      taken.add(variable.name());
      variables.add(
          builder.newVariable(
              variable.name(), variable.kind(), variable.lower(), variable.upper()));
    }
    model.constraints().forEach(row -> taken.add(row.name()));
  }

  /**
   * Returns the rewrite of the context's model.
   *
   * @throws InputException if a waiting variable is whole or has a fuzzy coefficient in a row, or
   *     the rules would be too large
   */
  public static Rewrite of(SolveContext context) {
    return new LinearRules(context).rewrite();
  }

  private Rewrite rewrite() {
    addWeights();
    for (Objective objective : model.objectives()) {
      Expression value = objective.expression();
      builder.objective(objective.name(), objective.sense(), linear(value, entry -> entry));
    }
    for (int index = 0; index < model.constraints().size(); index++) {
      addRow(
          model.constraints().get(index), RiskRelation.of(original, index), waitingRows.get(index));
    }
    weights.keySet().forEach(this::addBounds);
    FuzzyModel ruled = builder.build();
    Map<String, Integer> rows = RowNames.places(ruled);
    return Rewrite.byNames(original, ruled, ownerOfRow, part -> addRules(part, ruled, rows));
  }

  private void noteWaitingTerms(int index, String method) {
    Constraint row = original.constraints().get(index);
    for (int term = 0; term < row.terms().size(); term++) {
      Variable variable = original.variables().get(row.terms().variable(term));
      if (variable.timing().waits()) {
        if (!row.terms().coefficient(term).isCrisp()) {
          throw noRule(method, variable, "has a fuzzy coefficient in " + row.name());
        }
        waitingRows.set(index);
        rowsOfVariable.put(row.terms().variable(term), index);
      }
    }
  }

  private static InputException noRule(String method, Variable variable, String cause) {
    return new InputException(
        "%s waits for the data and %s, so %s can give it no linear rule; use the method scenarios"
            .formatted(variable.name(), cause, method));
  }

  /** A variable needs a weight only if a chain of rows leads to it through those that see θ too. */
  private void addWeights() {
    ListMultimap<Parameter, Integer> rowsOfParameter = LinkedListMultimap.create();
    waitingRows.stream()
        .forEach(
            index ->
                bounds(model.constraints().get(index))
                    .flatMap(
                        bound ->
                            NetWeight.allOf(model.constraints().get(index).terms(), bound).stream())
                    .forEach(weight -> rowsOfParameter.put(weight.parameter(), index)));
    Map<Integer, Set<String>> seen = new HashMap<>();
    weights
        .keySet()
        .forEach(
            each ->
                seen.put(each, Set.copyOf(Lists.transform(timing(each).seen(), Parameter::name))));
    long terms = 0;
    for (Parameter parameter : rowsOfParameter.keySet()) {
      Set<Integer> reached = new HashSet<>(rowsOfParameter.get(parameter));
      Deque<Integer> open = new ArrayDeque<>(new TreeSet<>(reached));
      while (!open.isEmpty()) {
        Expression row = model.constraints().get(open.pop()).terms();
        for (int term = 0; term < row.size(); term++) {
          int variable = row.variable(term);
          Map<Parameter, Variable> own = weights.get(variable);
          if (own != null
              && !own.containsKey(parameter)
              && (timing(variable).isLater()
                  || seen.getOrDefault(variable, Set.of()).contains(parameter.name()))) {
            own.put(
                parameter,
                freeVariable(unique(variables.get(variable).name() + "." + parameter.name())));
            rowsOfVariable.get(variable).stream().filter(reached::add).forEach(open::add);
            terms += rowsOfVariable.get(variable).size() + 1;
          }
        }
        if (terms > MOST_TERMS) {
          throw new InputException(
              ("the linear rules would have more than %s terms; let variables wait for fewer"
                      + " parameters with 'after', or use the method scenarios")
                  .formatted(MOST_TERMS));
        }
      }
    }
  }

  private void addRow(Constraint row, Relation relation, boolean waits) {
    if (!waits) {
      builder.require(
          row.name(), Conditions.of(row, relation, side -> linear(side, entry -> entry)));
    } else if (relation == Relation.EQUAL) {
      addEquality(row);
    } else {
      builder.require(
          row.name(),
          Conditions.of(
              row, relation, side -> linear(side, entry -> entry).plus(deviations(side))));
      if (row.tolerance().isEmpty()) {
        String name = unique(row.name() + ".ranked");
        builder.require(
            name, Conditions.of(row, relation, this::centred, side -> linear(side, this::centred)));
        ownerOfRow.put(name, row.name());
        atRanks.put(row.name(), name);
      }
    }
  }

  private void addEquality(Constraint row) {
    Quantity right = row.upperQuantity().orElseThrow();
    builder.require(row.name(), linear(row.terms(), this::centred).equalTo(centred(right)));
    ListMultimap<Parameter, Linear> net = LinkedListMultimap.create();
    for (NetWeight weight : NetWeight.allOf(row.terms(), right)) {
      net.put(weight.parameter(), Linear.of(weight.constant()));
      weight
          .multiples()
          .forEach(
              each ->
                  net.put(weight.parameter(), variables.get(each.variable()).times(each.factor())));
    }
    for (int term = 0; term < row.terms().size(); term++) {
      double factor = row.terms().coefficient(term).a();
      weightsOf(row.terms().variable(term))
          .forEach((parameter, weight) -> net.put(parameter, weight.times(factor)));
    }
    for (Parameter parameter : net.keySet()) {
      String name = unique(row.name() + "." + parameter.name());
      builder.require(name, Linear.sum(net.get(parameter)).equalTo(0));
      ownerOfRow.put(name, row.name());
    }
  }

  private void addBounds(int index) {
    Variable variable = model.variables().get(index);
    Linear rule = variables.get(index).plus(deviation(index));
    if (Double.isFinite(variable.lower())) {
      builder.require(boundRow(variable, "least"), rule.atLeast(variable.lower()));
    }
    if (Double.isFinite(variable.upper())) {
      builder.require(boundRow(variable, "most"), rule.atMost(variable.upper()));
    }
  }

  /** Gives the waiting variables their rules, and the objectives the fuzzy values that follow. */
  private void addRules(Solution part, FuzzyModel ruled, Map<String, Integer> rows) {

    if (part.variables.isEmpty()) {
      return;
    }
    double[] values = part.values();
    List<VariableValue> plan = new ArrayList<>(part.variables);
    for (int index : weights.keySet()) {
      Variable variable = model.variables().get(index);
      double price = plan.get(index).reducedCost().orElse(0);
      for (String end : List.of("least", "most")) {
        Integer row = rows.get(boundRow(variable, end));
        price += row == null ? 0 : part.constraints.get(row).dual().orElse(0);
      }
      plan.set(
          index,
          VariableValue.crisp(
                  variable.name(),
                  values[index],
                  plan.get(index).reducedCost().isEmpty()
                      ? OptionalDouble.empty()
                      : OptionalDouble.of(price))
              .withRule(rule(index, values, ruled)));
    }
    part.variables = plan;
    List<RowValue> own = part.constraints;
    part.constraints =
        LazyList.of(
            own.size(),
            index -> {
              RowValue row = own.get(index);
              Integer twin = rows.get(atRanks.get(row.name()));
              return twin == null || row.dual().isEmpty()
                  ? row
                  : row.withDual(row.dual().getAsDouble() + own.get(twin).dual().orElse(0));
            });
    List<ObjectiveValue> objectives = new ArrayList<>();
    for (ObjectiveValue each : part.objectives) {
      Expression costs = model.objectives().get(objectives.size()).expression();
      List<Quantity> terms = new ArrayList<>(List.of(costs.constantQuantity()));
      for (int term = 0; term < costs.size(); term++) {
        VariableValue value = plan.get(costs.variable(term));
        terms.add(costs.quantity(term).times(value.rule().orElse(Quantity.of(value.value()))));
      }
      objectives.add(
          new ObjectiveValue(
              each.name(), each.value(), Rounding.tidy(Quantity.sum(terms).value())));
    }
    part.objectives = objectives;
  }

  private Quantity rule(int index, double[] values, FuzzyModel ruled) {
    List<Quantity> terms = new ArrayList<>();
    double constant = values[index];
    double size = Math.abs(constant);
    for (Map.Entry<Parameter, Variable> each : weightsOf(index).entrySet()) {
      double weight = Rounding.tidy(values[ruled.indexOf(each.getValue().name()).orElseThrow()]);
      if (Math.abs(weight) * each.getKey().value().width()
          > Tolerances.BINDING_ROW * Math.abs(values[index])) {
        terms.add(each.getKey().times(weight));
        constant -= weight * centre(each.getKey());
        size += Math.abs(weight * centre(each.getKey()));
      }
    }
    terms.add(Quantity.of(Rounding.tidySum(constant, size)));
    return Quantity.sum(terms);
  }

  /** Returns Σ yₖ(θₖ − R(θₖ)) for each waiting variable of a sum, times its crisp coefficient. */
  private Linear deviations(Expression sum) {
    List<Linear> terms = new ArrayList<>();
    for (int term = 0; term < sum.size(); term++) {
      terms.add(deviation(sum.variable(term)).times(sum.coefficient(term).mode()));
    }
    return Linear.sum(terms);
  }

  private Linear deviation(int variable) {
    return Linear.sum(
        weightsOf(variable).entrySet(),
        each -> each.getValue().times(each.getKey().minus(Quantity.of(centre(each.getKey())))));
  }

  private Linear linear(Expression sum, UnaryOperator<Quantity> reading) {
    List<Linear> terms = new ArrayList<>();
    for (int term = 0; term < sum.size(); term++) {
      terms.add(variables.get(sum.variable(term)).times(reading.apply(sum.quantity(term))));
    }
    return Linear.sum(terms).plus(reading.apply(sum.constantQuantity()));
  }

  private Quantity centred(Quantity entry) {
    double value = entry.literal().a();
    for (int index = 0; index < entry.parameterCount(); index++) {
      value += entry.factor(index) * centre(entry.parameter(index));
    }
    return Quantity.of(value);
  }

  private double centre(Parameter parameter) {
    FuzzyNumber value = parameter.value();
    return value.isCrisp()
        ? value.a()
        : centres.computeIfAbsent(
            parameter, unused -> ranker.rank(value, "the parameter " + parameter.name()));
  }

  private Map<Parameter, Variable> weightsOf(int variable) {
    return weights.getOrDefault(variable, Map.of());
  }

  private Timing timing(int variable) {
    return model.variables().get(variable).timing();
  }

  private Variable freeVariable(String name) {
    return builder.newVariable(
        name, Variable.Kind.CONTINUOUS, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private String boundRow(Variable variable, String end) {
    String name = variable.name() + "." + end;
    while (taken.contains(name)) {
      name += "'";
    }
    return name;
  }

  private String unique(String name) {
    return taken.add(name) ? name : unique(name + "'");
  }

  private static Stream<Quantity> bounds(Constraint row) {
    return Stream.concat(row.lowerQuantity().stream(), row.upperQuantity().stream());
  }
}
