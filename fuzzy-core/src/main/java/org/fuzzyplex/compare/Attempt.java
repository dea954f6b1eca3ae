package org.fuzzyplex.compare;

import com.google.common.base.Stopwatch;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** A run, with what was asked of it. */
record Attempt(
    RunChoice choice,
    Status status,
    boolean isRefused,
    Optional<String> reason,
    Optional<Result> result,
    Duration time)
    implements Run {

  /** Solves, and turns whatever goes wrong into a status with a reason. */
  static Attempt make(Fuzzyplex fuzzyplex, FuzzyModel model, RunChoice choice, Settings shared) {

    Stopwatch clock = Stopwatch.createStarted();
    try {
      Result result = fuzzyplex.solve(model, choice.over(shared));
      return new Attempt(
          choice, result.status(), false, result.reason(), Optional.of(result), clock.elapsed());
    } catch (InputException refusal) {
      return ended(choice, Status.FAILED, true, String.valueOf(refusal.getMessage()));
    } catch (PluginException broken) {
      return ended(choice, Status.FAILED, false, String.valueOf(broken.getMessage()));
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError fault) {
      return ended(choice, Status.FAILED, false, fault.toString());
    }
  }

  /** Stands for a run that had not started, or gave no answer, when the comparison was stopped. */
  static Attempt stopped(RunChoice choice) {
    return ended(choice, Status.LIMIT, false, "the comparison was stopped before this run ended");
  }

  private static Attempt ended(RunChoice choice, Status status, boolean refused, String reason) {
    return new Attempt(
        choice, status, refused, Optional.of(reason), Optional.empty(), Duration.ZERO);
  }

  @Override
  public Contender contender() {
    return choice.contender();
  }

  @Override
  public Optional<String> method() {
    return result.map(Result::method).or(() -> choice.method().map(PluginChoice::name));
  }

  @Override
  public Optional<String> compromise() {
    return result.flatMap(Result::compromise).or(() -> choice.compromise().map(PluginChoice::name));
  }

  @Override
  public Optional<String> ranking() {
    return result.isPresent() ? result.get().ranking() : choice.ranking().map(PluginChoice::name);
  }

  @Override
  public Optional<String> solver() {
    return result.isPresent() ? result.get().solver() : choice.solver().map(PluginChoice::name);
  }

  /** Two runs are distinct however alike, and a large result is slow to hash. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return choice.hashCode();
  }

  @Override
  public String toString() {
    return Stream.of(method(), compromise(), ranking(), solver()).flatMap(Optional::stream).toList()
        + ": "
        + status;
  }
}
