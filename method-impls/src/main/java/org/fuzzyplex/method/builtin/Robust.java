package org.fuzzyplex.method.builtin;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.method.Levels;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodProvider;
import org.fuzzyplex.method.Reading;
import org.fuzzyplex.model.FuzzyModel;

/**
 * Robust possibilistic programming, after Pishvaee, Razmi and Torabi (2012). {@link RobustModel}
 * has the formulas.
 */
public final class Robust implements MethodProvider {
  private static final MethodOption OPTIMALITY =
      MethodOption.requiredNumber(
          "optimality",
          "weight of the distance from the ranked objective to its worst value",
          0,
          Double.POSITIVE_INFINITY);
  private static final MethodOption PENALTY =
      MethodOption.requiredNumber(
          "penalty",
          "cost of each unit that a row lacks at its worst right side",
          0,
          Double.POSITIVE_INFINITY);
  private static final Levels USUAL = Levels.at(0.5);

  /** For ServiceLoader. */
  public Robust() {}

  @Override
  public String id() {
    return "robust";
  }

  @Override
  public String description() {
    return "Weigh the ranked objective against its worst value and each row's worst shortfall";
  }

  @Override
  public List<MethodOption> options() {
    List<MethodOption> options = new ArrayList<>(List.of(OPTIMALITY, PENALTY));
    options.addAll(USUAL.options());
    return options;
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return Method.of(
        new Weighed(settings.number(OPTIMALITY), settings.number(PENALTY)),
        USUAL.orAsGiven(settings));
  }

  private record Weighed(double optimality, double penalty) implements Reading {
    @Override
    public FuzzyModel read(MethodContext context, double level) {
      return RobustModel.of(context, optimality, penalty, level);
    }

    @Override
    public boolean usesParameters() {
      return true;
    }
  }
}
