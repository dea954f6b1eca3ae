package org.fuzzyplex.method;

import java.util.List;
import java.util.function.DoubleFunction;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.result.Result;

/**
 * One solve, as a {@link Method} sees it. It belongs to the solving thread. Only Fuzzyplex
 * implements it, and it may add methods.
 *
 * <p>Every report gives each objective's rank and fuzzy value at the plan, and each row's
 * possibility and necessity. A plan that breaks a variable's bounds or integrality is reported as
 * failed, and one that breaks a crisp row without a tolerance gets a warning.
 */
public interface MethodContext {
  /** Returns the model to solve. */
  FuzzyModel model();

  /**
   * Returns the user's ranking of the objectives. A crisp zero has the rank zero. Where the ranking
   * does not apply, or would turn a number's sign, it throws an {@link InputException}.
   */
  Ranking ranking();

  /** Returns the user's ranking of the rows, likewise. */
  Ranking constraintRanking();

  /**
   * Returns the crisp model that another method makes of a model, under the user's rankings. A
   * method can so add rows and variables of its own, and leave the reading to one that knows
   * parameters.
   *
   * @param method its id and options, such as {@code ranking} or {@code chance:level=0.9}
   * @throws IllegalArgumentException if that method does not come down to one crisp model
   */
  FuzzyModel crispModel(FuzzyModel model, String method);

  /** Solves a reading's crisp model at these levels, with the user's compromise. */
  MethodResult solve(Reading reading, Levels levels);

  /**
   * Solves a model whose numbers and variables are all crisp, on the user's backend and in the time
   * that is left. Several objectives are optimised in turn. The answer is checked, and each solve
   * starts from where the one before ended.
   *
   * <p>A row stands for the row of {@link #model} that has its name, or that name before {@code
   * .lower} or {@code .upper}. A conflict lists the rows that are stood for.
   *
   * @throws IllegalArgumentException if the model is not crisp
   */
  Result solve(FuzzyModel crisp);

  /**
   * Reports the status of a crisp solve, and its plan if it has one. Each variable takes the value
   * of its namesake. Activities and slacks are those of the crisp rows if every row is stood for,
   * and otherwise those of the ranked rows.
   *
   * @throws IllegalArgumentException if a variable has no namesake in the plan, or is fuzzy
   */
  MethodResult report(Result solved);

  /**
   * Reports a plan that the method worked out itself, as optimal.
   *
   * @param values one for each variable, in the model's order
   * @throws IllegalArgumentException if there are more or fewer, or a variable is fuzzy
   */
  MethodResult report(double[] values);

  /**
   * Reports a plan of fuzzy variables, as optimal. A row's activity and slack are those of its
   * sides' modes.
   *
   * @param values one for each variable, in the model's order
   * @param product how a coefficient multiplies a fuzzy variable
   * @throws IllegalArgumentException if there are more or fewer
   */
  MethodResult report(List<FuzzyNumber> values, Product product);

  /**
   * Reports a run over levels. The function is called for each level until the time is up.
   *
   * @param levels one or more, ascending, from 0 to 1
   * @throws IllegalArgumentException if the levels are not so
   */
  MethodResult reportLevels(double[] levels, DoubleFunction<MethodResult> atLevel);

  /** Adds a warning to the result, once however often it is given. */
  void warn(String warning);
}
