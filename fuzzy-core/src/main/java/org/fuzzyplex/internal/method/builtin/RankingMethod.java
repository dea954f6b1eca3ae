package org.fuzzyplex.internal.method.builtin;

import java.util.List;
import java.util.Locale;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.method.ComposedMethod;
import org.fuzzyplex.internal.method.fuzzify.FuzzifiedPlan;
import org.fuzzyplex.internal.method.fuzzify.Fuzzifier;
import org.fuzzyplex.internal.reading.CrispModel;
import org.fuzzyplex.internal.reading.RankedReading;
import org.fuzzyplex.internal.reading.Reading;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.OptionType;

/** Replaces every number by its rank, and optimises the objectives in turn. */
final class RankingMethod implements ComposedMethod {
  private static final MethodOption FUZZINESS =
      MethodOption.of(
          "fuzziness",
          "also express each value as a fuzzy number of this width",
          OptionType.numberAbove(0, Double.POSITIVE_INFINITY));
  private static final MethodOption SHAPE =
      MethodOption.of(
          "shape", "the shape of those numbers", OptionType.words("triangle", "trapezoid"));

  @Override
  public String id() {
    return "ranking";
  }

  @Override
  public String description() {
    return "Replace every fuzzy number by its rank, and solve once";
  }

  @Override
  public List<MethodOption> options() {
    return List.of(FUZZINESS, SHAPE);
  }

  @Override
  public Reading reading(SolveContext context) {
    String shape = context.options().text(SHAPE);
    if (!context.options().isGiven(FUZZINESS)) {
      if (!shape.equals("triangle")) {
        throw new InputException("option shape of method ranking needs fuzziness=WIDTH beside it");
      }
      return new RankedReading(context);
    }
    Fuzzifier fuzzifier = Fuzzifier.valueOf(shape.toUpperCase(Locale.ROOT));
    double width = context.options().number(FUZZINESS);
    CrispModel ranked =
        new CrispModel(
            RankedReading.of(context),
            (program, outcome) ->
                FuzzifiedPlan.report(context, program, outcome, fuzzifier, width));
    return level -> ranked;
  }
}
