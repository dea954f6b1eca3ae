package org.fuzzyplex.model;

import java.io.IOException;
import java.util.List;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * What a model's source asks to be done with a plan, as MathProg's statements after {@code solve}
 * do. A solve runs its checks, and {@code Result.print} its printing. It writes no file.
 */
public interface ModelScript {
  /** The plan as a script sees it. Each value is 0 where the plan has none of that name. */
  interface PlanValues {
    /** Returns the value of a variable or an objective, or the activity of a row. */
    double value(String name);

    /** Returns the reduced cost of a variable, or the dual of a row. */
    double dual(String name);

    /** Returns the crisp number that stands for a fuzzy one. */
    double rank(FuzzyNumber number);
  }

  /** Returns a warning, with its place, for each check of the plan that fails. */
  List<String> check(PlanValues plan);

  /** Returns whether it has anything to {@link #print}. */
  boolean prints();

  /**
   * Prints what the model displays, and returns a warning for what it would have written to files.
   *
   * @throws InputException if a statement cannot be evaluated
   */
  List<String> print(PlanValues plan, Appendable out) throws IOException;
}
