package org.fuzzyplex.internal.method.fuzzify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fuzzyplex.internal.context.Warnings;
import org.fuzzyplex.internal.evaluate.Evaluation;
import org.fuzzyplex.internal.evaluate.RowValue;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.evaluate.VariableValue;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Interval;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.SparseMatrix;

/**
 * Expresses a ranked optimum as fuzzy numbers, and checks the ranked rows over their supports. The
 * optimum sits on its binding rows, so some values within those supports usually break them.
 */
public final class FuzzifiedPlan {

  private static final int MOST_ROW_WARNINGS = 10;

  private final FuzzyModel model;
  private final LinearProgram ranked;
  private final Warnings warnings;
  private final List<VariableValue> variables = new ArrayList<>();

  private FuzzifiedPlan(FuzzyModel model, LinearProgram ranked, Warnings warnings) {
    this.model = model;
    this.ranked = ranked;
    this.warnings = warnings;
  }

  /** Returns an evaluation of the ranked model that then gives its values that shape and width. */
  public static Evaluation evaluation(
      FuzzyModel model, Evaluation crisp, Fuzzifier shape, double width) {
    return (program, answer) -> {
      Solution found = crisp.of(program, answer);
      if (answer.hasValues()) {
        FuzzifiedPlan plan = new FuzzifiedPlan(model, program.linear(), found.warnings);
        plan.fuzzify(found.variables, shape, width);
        found.variables = plan.variables;
        found.constraints = plan.checkedRows(found.constraints);
      }
      return found;
    };
  }

  private void fuzzify(List<VariableValue> optimum, Fuzzifier shape, double width) {
    List<String> crisp = new ArrayList<>();
    for (Variable variable : model.variables()) {
      VariableResult found = optimum.get(variables.size());
      double value = found.value();
      Optional<FuzzyNumber> fuzzy = shape.within(variable, value, width);
      Optional<Interval> lowerEnds = fuzzy.map(number -> shape.lowerEnds(value, width));
      variables.add(
          new VariableValue(variable.name(), value, fuzzy, lowerEnds, found.reducedCost()));
      if (fuzzy.isEmpty()) {
        crisp.add(variable.name());
      }
    }
    if (!crisp.isEmpty()) {
      warnings.aboutPlan(
          "%s %s left crisp: no %s of width %s has the value as its rank and fits within the bounds"
              .formatted(
                  Phrases.list(crisp),
                  crisp.size() == 1 ? "is" : "are",
                  shape.name().toLowerCase(Locale.ROOT),
                  Rounding.text(width)));
    }
  }

  private List<RowValue> checkedRows(List<RowValue> crisp) {
    double[] least = new double[ranked.rowCount()];
    double[] most = new double[ranked.rowCount()];
    double[] sizes = new double[ranked.rowCount()];
    accumulate(least, most, sizes);
    List<RowValue> rows = new ArrayList<>();
    int broken = 0;
    for (int row = 0; row < least.length; row++) {
      double over = most[row] - ranked.rowUpper(row);
      double under = ranked.rowLower(row) - least[row];
      double noise = Tolerances.FUZZIFIED_ROW * sizes[row];
      boolean high = over >= under - noise;
      double worst = Rounding.tidySum(high ? most[row] : least[row], sizes[row]);
      rows.add(crisp.get(row).withWorstActivity(worst));
      if (Math.max(over, under) > noise && ++broken <= MOST_ROW_WARNINGS) {
        warnings.aboutPlan(
            "within the fuzzy values, %s can %s %s, %s its limit of %s"
                .formatted(
                    rows.get(row).name(),
                    high ? "reach" : "fall to",
                    Rounding.text(worst),
                    high ? "above" : "below",
                    Rounding.text(high ? ranked.rowUpper(row) : ranked.rowLower(row))));
      }
    }
    if (broken > MOST_ROW_WARNINGS) {
      warnings.aboutPlan("within the fuzzy values, " + broken + " rows in all can be broken");
    }
    return rows;
  }

  private void accumulate(double[] least, double[] most, double[] sizes) {
    SparseMatrix matrix = ranked.matrix();
    for (int column = 0; column < variables.size(); column++) {
      VariableValue variable = variables.get(column);
      FuzzyNumber support = variable.fuzzy().orElse(FuzzyNumber.crisp(variable.value()));
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        FuzzyNumber term = support.times(matrix.value(entry));
        least[matrix.row(entry)] += term.a();
        most[matrix.row(entry)] += term.d();
        sizes[matrix.row(entry)] += Math.max(-term.a(), term.d());
      }
    }
  }
}
