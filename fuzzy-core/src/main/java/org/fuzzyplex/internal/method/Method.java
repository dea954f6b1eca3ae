package org.fuzzyplex.internal.method;

import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.method.MethodOption;

/**
 * A rewrite of a fuzzy model into crisp programs, and of their answers back. It sees no file and no
 * concrete solver, keeps no state between runs, and refuses what it cannot solve with an {@link
 * org.fuzzyplex.model.InputException}.
 */
public interface Method {
  /** Returns the id that users choose it by. */
  String id();

  /** Returns one line for listings. */
  String description();

  /** Returns the options, which are validated before a run. */
  default List<MethodOption> options() {
    return List.of();
  }

  /** Returns whether it takes fuzzy variables. If not, a model that has one is refused for it. */
  default boolean takesFuzzyVariables() {
    return false;
  }

  /** Returns whether it reads tolerances. If not, a model that has one gets a warning. */
  default boolean usesTolerances() {
    return false;
  }

  /** Returns whether the user may choose its compromise. If not, any but priority is refused. */
  default boolean takesCompromise() {
    return false;
  }

  /** Solves the run's model. */
  Solution solve(SolveContext context);

  /** Returns the crisp program, if there is exactly one and it is known without solving. */
  default Optional<CrispProgram> crispProgram(SolveContext context) {
    return Optional.empty();
  }
}
