package org.fuzzyplex.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The scores of all contenders on one model. */
record ModelScores(List<Score> scores) {
  /** Returns a contender's score, if it found a plan. */
  Optional<Score> solvedBy(Contender asked) {
    return scores.stream()
        .filter(score -> score.asked().equals(asked) && score.plan().isPresent())
        .findFirst();
  }

  /** Returns whether so many contenders found a plan, and some plan is possible. */
  boolean isSolvedBy(int contenders) {
    return bestCost().isPresent()
        && scores.stream().filter(s -> s.plan().isPresent()).map(Score::asked).distinct().count()
            == contenders;
  }

  OptionalDouble loss(Score score) {
    OptionalDouble best = bestCost();
    if (best.isEmpty() || score.plan().isEmpty()) {
      return OptionalDouble.empty();
    }
    double shortfall = Math.max(0, score.plan().get().cost() - best.getAsDouble());
    return OptionalDouble.of(shortfall / Math.max(1, Math.abs(best.getAsDouble())));
  }

  /** Returns a score's shifted time over that of the quickest run that found a plan. */
  double timesQuickest(Score score) {
    return Standing.shiftedMillis(score)
        / scores.stream()
            .filter(each -> each.plan().isPresent())
            .mapToDouble(Standing::shiftedMillis)
            .min()
            .orElseThrow();
  }

  private OptionalDouble bestCost() {
    return scores.stream()
        .flatMap(score -> score.plan().stream())
        .filter(Score.Figures::isPossible)
        .mapToDouble(Score.Figures::cost)
        .min();
  }
}
