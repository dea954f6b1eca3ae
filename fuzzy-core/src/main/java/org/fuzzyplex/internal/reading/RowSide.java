package org.fuzzyplex.internal.reading;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.fuzzyplex.internal.context.ModelEntry;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;

/**
 * Writes one inequality of a row at some {@link SideValues}. Entries are read singly, but for the
 * parameters whose entries pull against each other. Those are read by their net weights w(x), at
 * the corner of their values that is the worst for the plan:
 *
 * <pre>max over the corners θ of Σ θₖwₖ(x)</pre>
 *
 * <p>That is linear where the bounds settle the corner. Otherwise it is the first corner's sum plus
 * a new column, which is at least what each other corner adds. The best corner in place of the
 * worst is not convex, and is refused. A variable of either sign is read in the same way.
 */
final class RowSide {
  private final SolveContext context;
  private final Constraint row;
  private final SideValues sides;
  private final int direction;
  private final Quantity bound;
  private final Map<LinkedWeights, List<double[]>> netted = new LinkedHashMap<>();
  private final Set<Parameter> nettedParameters = new HashSet<>();

  /** Takes the side whose direction is 1 for "≤" and −1 for "≥". */
  RowSide(SolveContext context, Constraint row, SideValues asAtMost, int direction) {
    this.context = context;
    this.row = row;
    this.direction = direction;
    sides = direction > 0 ? asAtMost : asAtMost.mirrored();
    bound = (direction > 0 ? row.upperQuantity() : row.lowerQuantity()).orElseThrow();
    if (row.hasParameters()) {
      net(new ParameterEffects(context.model()).add(row.terms(), bound, 1), asAtMost.cautious());
    }
  }

  private void net(ParameterEffects effects, boolean cautious) {
    Set<Parameter> opposed = effects.opposed();
    if (opposed.isEmpty()) {
      return;
    }
    for (LinkedWeights group : LinkedWeights.among(NetWeight.allOf(row.terms(), bound))) {
      Optional<Parameter> cause = group.bases().stream().filter(opposed::contains).findFirst();
      if (cause.isEmpty()) {
        continue;
      }
      List<double[]> corners = group.corners(context.model(), effects, sides);
      if (corners.size() != 1 && !cautious) {
        throw ParameterEffects.refusal(cause.get(), row.name(), context.method());
      }
      if (corners.isEmpty()) {
        warnOfBound();
      } else {
        netted.put(group, corners);
        group.weights().forEach(weight -> nettedParameters.add(weight.parameter()));
      }
    }
  }

  /**
   * Adds the crisp row, and returns its index.
   *
   * @param negativePart gives the column n ≥ max(0, −x) of a variable x
   */
  int addTo(CrispProgram.Builder builder, String name, int owner, IntUnaryOperator negativePart) {
    double limit = sides.large().applyAsDouble(rest(bound));
    for (Map.Entry<LinkedWeights, List<double[]>> group : netted.entrySet()) {
      limit -= constant(group.getKey(), group.getValue().get(0));
    }
    int crisp =
        direction > 0
            ? builder.addRow(name, owner, Double.NEGATIVE_INFINITY, limit)
            : builder.addRow(name, owner, limit, Double.POSITIVE_INFINITY);
    Expression terms = row.terms();
    for (int term = 0; term < terms.size(); term++) {
      Variable variable = context.model().variables().get(terms.variable(term));
      Quantity entry = rest(terms.quantity(term));
      double coefficient = sides.coefficient(entry, variable);
      builder.addEntry(crisp, terms.variable(term), coefficient);
      double kink =
          SideValues.changesSign(variable) ? coefficient - sides.large().applyAsDouble(entry) : 0;
      if (direction * kink < 0) {
        throw SideValues.signRefusal(context.method(), variable, row.name());
      }
      if (kink != 0) {
        builder.addEntry(crisp, negativePart.applyAsInt(terms.variable(term)), kink);
      }
    }
    netted.forEach((group, corners) -> addNetted(builder, crisp, name, group, corners));
    return crisp;
  }

  private void addNetted(
      CrispProgram.Builder builder,
      int crisp,
      String row,
      LinkedWeights group,
      List<double[]> corners) {
    double[] first = corners.get(0);
    add(builder, crisp, group, first);
    if (corners.size() == 1) {
      return;
    }
    String name = row + "." + group.weights().get(0).parameter().name() + ".excess";
    int excess = builder.addColumn(name, 0, Double.POSITIVE_INFINITY, false);
    builder.addEntry(crisp, excess, direction);
    for (double[] corner : corners.subList(1, corners.size())) {
      double[] saved = new double[first.length];
      Arrays.setAll(saved, index -> direction * (first[index] - corner[index]));
      int link =
          builder.addRow(
              name, CrispProgram.NO_OWNER, -constant(group, saved), Double.POSITIVE_INFINITY);
      builder.addEntry(link, excess, 1);
      add(builder, link, group, saved);
    }
  }

  private static void add(
      CrispProgram.Builder builder, int row, LinkedWeights group, double[] values) {
    for (int index = 0; index < values.length; index++) {
      group.weights().get(index).addTo(builder, row, values[index]);
    }
  }

  private static double constant(LinkedWeights group, double[] values) {
    double sum = 0;
    for (int index = 0; index < values.length; index++) {
      sum += values[index] * group.weights().get(index).constant();
    }
    return sum;
  }

  /** Returns an entry without the netted parameters. */
  private Quantity rest(Quantity entry) {
    Quantity rest = entry;
    for (int index = 0; index < entry.parameterCount(); index++) {
      if (nettedParameters.contains(entry.parameter(index))) {
        rest = rest.minus(entry.parameter(index).times(entry.factor(index)));
      }
    }
    if (ModelEntry.hasProduct(rest) && !rest.isExact()) {
      warnOfBound();
    }
    return rest;
  }

  private void warnOfBound() {
    context
        .warnings()
        .inexact(
            ("%s is read over a wider range than its data can give, since too many of its products"
                    + " share their factors, or a factor repeats")
                .formatted(row.name()));
  }
}
