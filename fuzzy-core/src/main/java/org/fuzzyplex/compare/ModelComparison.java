package org.fuzzyplex.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;

/** The findings for one model. */
record ModelComparison(
    String name,
    List<Change> changes,
    FuzzyModel model,
    List<Run> runs,
    List<WeighedPlan> weighed,
    Map<String, String> skippedRankings,
    List<Disagreement> disagreements,
    List<String> warnings)
    implements Comparison {

  private static final Comparator<WeighedPlan> BY_POSSIBLE = Comparator.comparing(Plan::isPossible);
  private static final Comparator<WeighedPlan> BY_WORTH = WeighedPlan::compareWorth;
  private static final Comparator<WeighedPlan> BY_SAFETY = WeighedPlan::compareSafety;

  @Override
  public List<Plan> plans() {
    return List.copyOf(weighed);
  }

  @Override
  public Optional<Plan> best() {
    return weighed.stream()
        .max(BY_POSSIBLE.thenComparing(BY_WORTH).thenComparing(BY_SAFETY))
        .map(Plan.class::cast);
  }

  @Override
  public Optional<Plan> safest() {
    return weighed.stream()
        .max(BY_POSSIBLE.thenComparing(BY_SAFETY).thenComparing(BY_WORTH))
        .map(Plan.class::cast);
  }

  @Override
  public String toString() {
    return name + ": " + weighed.size() + " plans from " + runs.size() + " runs";
  }
}
