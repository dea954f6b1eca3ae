package org.fuzzyplex.compare;

import java.time.Duration;
import java.util.Optional;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;

/** One attempt to solve a model, with one method, one ranking and one backend. */
public interface Run {
  /** Returns what was asked for, in which a default is empty. */
  Contender contender();

  /** Returns the wall-clock time of the whole solve. */
  Duration time();

  /** Returns the method that was used, or else asked for; empty if a default one never ran. */
  Optional<String> method();

  /** Returns the compromise, if one was chosen. */
  default Optional<String> compromise() {
    return result().flatMap(Result::compromise);
  }

  /** Returns the ranking, likewise. */
  Optional<String> ranking();

  /** Returns the backend, likewise. */
  Optional<String> solver();

  /** Returns how the run ended. One that was refused, or that threw, has failed. */
  Status status();

  /** Returns whether the method or the ranking does not take this model. */
  boolean isRefused();

  /** Returns why there is no optimum, where more is known than the status. */
  Optional<String> reason();

  /** Returns the result, unless the run was refused, threw, or was stopped before it began. */
  Optional<Result> result();

  /** Returns the time spent inside the backend. */
  default Duration solveTime() {
    return result().map(Result::solveTime).orElse(Duration.ZERO);
  }
}
