package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.option.OptionType;

/**
 * Optimises E = w₁f₁ − w₂f₂ + w₃f₃, where f₁ is the objective's mode, f₂ its width and f₃ the sum
 * of its two ends (Khalifa 2019, eqs. 5 and 6).
 */
public final class Khalifa extends BuiltIn {
  private static final MethodOption WEIGHTS =
      MethodOption.of(
          "weights",
          "of the mode, the width and the sum of the ends; they sum to 1",
          OptionType.numbers(0, 1).withDefault("0.5,0.2,0.3"));

  /** For ServiceLoader. */
  public Khalifa() {
    super(
        "khalifa",
        "Fuzzy variables: optimise a weighted sum of the objective's mode, width and ends");
  }

  @Override
  public List<MethodOption> options() {
    return FullyFuzzyMethod.options(Product.LR, WEIGHTS);
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    double[] w = settings.numbers(WEIGHTS);
    if (w.length != 3) {
      throw new InputException("option weights needs three numbers, but has " + w.length);
    }
    double sum = w[0] + w[1] + w[2];
    if (Math.abs(sum - 1) > Tolerances.WEIGHT_SUM) {
      throw new InputException("option weights must sum to 1, but sums to " + Rounding.text(sum));
    }
    Measure weighted = new Measure("E", w[2] + w[1], w[0] / 2, w[0] / 2, w[2] - w[1]);
    return new FullyFuzzyMethod(settings, Product.LR) {
      @Override
      List<Criterion> criteria(SolveContext context, boolean triangles) {
        return List.of(new Criterion(weighted, false));
      }

      @Override
      List<Measure> figures(List<Criterion> criteria) {
        return List.of(
            new Measure("f1", 0, 0.5, 0.5, 0),
            new Measure("f2", -1, 0, 0, 1),
            new Measure("f3", 1, 0, 0, 1));
      }
    };
  }
}
