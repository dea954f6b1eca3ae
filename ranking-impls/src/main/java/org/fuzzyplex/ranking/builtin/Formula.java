package org.fuzzyplex.ranking.builtin;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.option.OptionType;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingOption;
import org.fuzzyplex.ranking.RankingProvider;

/** A ranking typed as a formula. It claims the axioms to which trials find no counterexample. */
public final class Formula implements RankingProvider {
  private static final int MOST_REMEMBERED = 100;
  private static final RankingOption RANK =
      RankingOption.of(
          "rank",
          "a formula of a b c d w or m n alpha beta, with + - * / ^ sqrt abs min max",
          OptionType.text().required());

  /** A study asks for its rankings in every run, and the trials take longer than a small solve. */
  private final Map<String, Ranking> remembered = new ConcurrentHashMap<>();

  @Override
  public String id() {
    return "formula";
  }

  @Override
  public String description() {
    return "Your own formula of a trapezoid's points, such as rank=(a + 2*b + 2*c + d)/6";
  }

  @Override
  public List<RankingOption> options() {
    return List.of(RANK);
  }

  @Override
  public Ranking create(RankingOption.Settings settings) {
    if (remembered.size() >= MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(settings.text(RANK), Formula::read);
  }

  private static Ranking read(String text) {
    FormulaParser parser = new FormulaParser(text);
    Index untried = new Index(parser.parse(), parser.usesHeight(), Set.of());
    Set<Axiom> holding = EnumSet.noneOf(Axiom.class);
    for (Axiom axiom : Axiom.values()) {
      AxiomCheck.Finding finding =
          AxiomCheck.run(untried, axiom, AxiomCheck.DEFAULT_TRIALS, AxiomCheck.DEFAULT_SEED);
      if (finding.holds() && finding.trials() > 0) {
        holding.add(axiom);
      }
    }
    return new Index(untried.formula(), untried.usesHeight(), Set.copyOf(holding));
  }

  private record Index(ToDoubleFunction<FuzzyNumber> formula, boolean usesHeight, Set<Axiom> axioms)
      implements Ranking {
    @Override
    public double rank(FuzzyNumber x) {
      double rank = formula.applyAsDouble(Means.requireTrapezoid(x));
      if (!Double.isFinite(rank)) {
        throw new NotApplicableException(
            "the formula has no finite value there, as when it divides by 0");
      }
      return rank;
    }
  }
}
