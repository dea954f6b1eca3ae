package org.fuzzyplex.ranking.builtin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.TieBreak;

/**
 * The rank and the working rule of Thorani and Ravi Shankar, sections 3.1 and 3.2. Step 1 only
 * computes the index of optimism, which steps 2 to 5 each mix with one feature of the number.
 *
 * @param optimism γ in eq. 8
 * @param modality η in eqs. 9 to 12
 * @param signed whether the distance takes the sign of x₀
 */
record ThoraniIndex(double optimism, double modality, boolean signed) implements Ranking {
  private static final RankingOption OPTIMISM =
      RankingOption.number(
          "optimism", "in a tie, weight of the centroid's height against its abscissa", 0.5, 0, 1);
  private static final RankingOption MODALITY =
      RankingOption.number(
          "modality", "in a tie, weight of the mode and spreads against the centroid", 0.5, 0, 1);

  static final List<RankingOption> OPTIONS = List.of(OPTIMISM, MODALITY);

  static Ranking of(RankingOption.Settings settings, boolean signed) {
    return new ThoraniIndex(settings.number(OPTIMISM), settings.number(MODALITY), signed);
  }

  @Override
  public double rank(FuzzyNumber x) {
    if (!signed) {
      return distance(x);
    }
    double abscissa = CentroidOfCentroids.abscissa(x);
    return Means.isZero(abscissa, x) ? 0 : Math.copySign(distance(x), abscissa);
  }

  private static double distance(FuzzyNumber x) {
    return Math.hypot(CentroidOfCentroids.abscissa(x), CentroidOfCentroids.ordinate(x));
  }

  @Override
  public List<TieBreak> tieBreaks() {
    List<TieBreak> steps = new ArrayList<>();
    if (signed) {
      // Numbers with x₀ = 0 all rank 0, and keep the order that the unsigned index gives them.
      steps.add(TieBreak.of("distance", ThoraniIndex::distance));
    }
    Collections.addAll(
        steps,
        step("step 2 (mode)", FuzzyNumber::mode),
        step("step 3 (total spread)", FuzzyNumber::width),
        step("step 4 (left spread)", FuzzyNumber::leftSpread),
        step("step 5 (right spread)", FuzzyNumber::rightSpread),
        TieBreak.of("step 6 (height)", FuzzyNumber::height));
    return List.copyOf(steps);
  }

  /** Eqs. 9 to 12: η·feature + (1 − η)·I. */
  private TieBreak step(String name, ToDoubleFunction<FuzzyNumber> feature) {
    return TieBreak.of(
        name, x -> Means.between(indexOfOptimism(x), feature.applyAsDouble(x), modality));
  }

  /** Eq. 8: I = γ·y₀ + (1 − γ)·x₀. */
  private double indexOfOptimism(FuzzyNumber x) {
    return Means.between(
        CentroidOfCentroids.abscissa(x), CentroidOfCentroids.ordinate(x), optimism);
  }

  @Override
  public Set<Axiom> axioms() {
    return signed
        ? EnumSet.of(Axiom.TOTAL_ORDER, Axiom.SEPARATION, Axiom.MONOTONE, Axiom.ODD)
        : EnumSet.of(Axiom.TOTAL_ORDER);
  }

  @Override
  public boolean usesHeight() {
    return true;
  }
}
