package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import java.util.Locale;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.method.Stages;
import org.fuzzyplex.internal.method.fuzzify.FuzzifiedPlan;
import org.fuzzyplex.internal.method.fuzzify.Fuzzifier;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;

/** Replaces every number by its rank, and optimises the objectives in turn. */
public final class RankingMethod extends BuiltIn {
  private static final MethodOption FUZZINESS =
      MethodOption.of(
          "fuzziness",
          "also express each value as a fuzzy number of this width",
          OptionType.numberAbove(0, Double.POSITIVE_INFINITY));
  private static final MethodOption SHAPE =
      MethodOption.choice("shape", "the shape of those numbers", "triangle", "trapezoid");

  /** For ServiceLoader. */
  public RankingMethod() {
    super("ranking", "Replace every fuzzy number by its rank, and solve once");
  }

  @Override
  public List<MethodOption> options() {
    return List.of(FUZZINESS, SHAPE);
  }

  @Override
  public ComposedMethod create(MethodOption.Settings settings) {
    if (!settings.isGiven(FUZZINESS)) {
      if (!settings.text(SHAPE).equals(SHAPE.defaultValue())) {
        throw new InputException("option shape needs fuzziness=WIDTH beside it");
      }
      return context -> Stages.of(context, new RankedReading(context));
    }
    Fuzzifier shape = Fuzzifier.valueOf(settings.text(SHAPE).toUpperCase(Locale.ROOT));
    double width = settings.number(FUZZINESS);
    return context -> {
      Stages ranked = Stages.of(context, new RankedReading(context));
      return ranked.evaluatedBy(
          FuzzifiedPlan.evaluation(context.model(), ranked.evaluation(), shape, width));
    };
  }
}
