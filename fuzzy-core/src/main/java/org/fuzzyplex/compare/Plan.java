package org.fuzzyplex.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;

/**
 * A distinct optimal plan, with its worth and its risk. Of several objectives, the figures are
 * those of the first; {@link #result} has them all.
 */
public interface Plan {
  /** Returns its letter within the comparison: A to Z, then AA, and so on. */
  String label();

  /** Returns the first result that had this plan, which gives its variables and rows. */
  Result result();

  /** Returns every run that found it. A run over levels may find a plan at each. */
  List<Source> sources();

  /** Returns Σ c̃ⱼxⱼ, unless the model has no objective. */
  Optional<FuzzyNumber> objective();

  /**
   * Returns the objective's mean, which is one yardstick for the plans of all rankings. It is the
   * mean midpoint of the objective's cuts or, where variables wait, the simulation's mean.
   */
  default OptionalDouble expected() {
    if (objective().isEmpty()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        simulation()
            .filter(draws -> !draws.bands().isEmpty())
            .map(Simulation::mean)
            .orElseGet(() -> objective().orElseThrow().expectedInterval().midpoint()));
  }

  /** Returns the lowest possibility over the rows that have one, unless variables wait. */
  OptionalDouble possibility();

  /**
   * Returns the lowest necessity over the rows that have one, unless variables wait. Their bounds
   * and rows have none, so the lowest would overstate the plan's safety.
   */
  OptionalDouble necessity();

  /** Returns the row of the lowest necessity, then possibility, unless all are certain to hold. */
  Optional<String> weakestRow();

  /** Returns the regret under each ranking that found a plan, in the rankings' order. */
  List<Regret> regrets();

  /** Returns the simulation, given crisp variables and uncertain data or tolerances. */
  Optional<Simulation> simulation();

  /**
   * Returns the share of simulated draws that are feasible, or else the lowest necessity. Between
   * plans that tie in it, necessity and then possibility say which is safer.
   */
  default OptionalDouble safety() {
    return simulation().map(draws -> OptionalDouble.of(draws.feasible())).orElse(necessity());
  }

  /**
   * Returns false if the plan breaks some row whatever the data, and beyond its tolerance. A
   * ranking that leaves the supports finds such plans.
   */
  boolean isPossible();

  /**
   * Returns whether another plan is no worse in safety and in each objective's expected value, and
   * better in one of them. Any possible plan dominates an impossible one.
   */
  boolean isDominated();

  /** A run that found a plan. */
  interface Source {
    /** Returns the run. */
    Run run();

    /** Returns the level at which a run over levels found the plan. */
    OptionalDouble level();

    /** Returns the plan's place in the run's Pareto front, counting from 1. */
    default OptionalInt point() {
      return OptionalInt.empty();
    }
  }
}
