package org.fuzzyplex.solver.conformance;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fuzzyplex.solver.Capability;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.conformance.Outcome.Verdict;

/** One thing that a backend must do. Immutable. */
public final class Check {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** The steps of a check. They throw a {@link Finding} unless it passes. */
  interface Body {
    void run(Solver solver) throws InterruptedException, ExecutionException;
  }

  private final String name;
  private final Body body;

  Check(String name, Body body) {
    this.name = name;
    this.body = body;
  }

  /** Returns this check, skipped for a backend that lacks the capability. */
  Check needing(Capability capability) {
    return new Check(
        name,
        solver -> {
          if (!solver.capabilities().contains(capability)) {
            throw Finding.skip("needs the capability " + capability);
          }
          body.run(solver);
        });
  }

  /** Returns a few words on what is checked. */
  public String name() {
    return name;
  }

  /** Runs the check. A backend that throws, or gives no answer within a minute, fails it. */
  public Outcome run(Solver solver) {
    return run(solver, PATIENCE);
  }

  Outcome run(Solver solver, Duration patience) {
    Future<Outcome> outcome =
        Background.start(
            () -> {
              body.run(solver);
              return new Outcome(name, Verdict.PASSED, "");
            });
    try {
      return outcome.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      return outcomeOf(e);
    } catch (TimeoutException e) {
      return new Outcome(name, Verdict.FAILED, "no answer in " + patience.toSeconds() + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Outcome(name, Verdict.FAILED, "the check was interrupted");
    } finally {
      outcome.cancel(true);
    }
  }

  private Outcome outcomeOf(Throwable thrown) {
    if (thrown instanceof ExecutionException && thrown.getCause() != null) {
      return outcomeOf(thrown.getCause());
    }
    return thrown instanceof Finding finding
        ? new Outcome(name, finding.verdict(), finding.detail())
        : new Outcome(name, Verdict.FAILED, "the backend threw " + thrown);
  }

  @Override
  public String toString() {
    return name;
  }
}
