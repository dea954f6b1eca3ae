package org.fuzzyplex.benchmarks.measure;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.Status;

/**
 * A solver under a stopwatch. The time runs from handing over the program to getting the answer.
 * Each solve has a thread of its own, so that the limit holds for a solver that ignores it.
 */
public final class Backend {
  /** How long a solver gets to stop by itself, and then again after an interruption. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private static final Duration WARM_UP_LIMIT = Duration.ofMillis(250);
  private static final int WARM_UP_PASSES = 200;

  private final String name;
  private final Solver solver;
  private final Duration limit;
  private int abandoned;

  /** Puts a limit on each solve. */
  public Backend(String name, Solver solver, Duration limit) {
    this.name = name;
    this.solver = solver;
    this.limit = limit;
  }

  /** Returns the id and options that it was chosen by. */
  public String name() {
    return name;
  }

  /** Returns the solver itself. */
  public Solver solver() {
    return solver;
  }

  /** Returns the count of solves that would not stop, and went on using the processor. */
  public int abandoned() {
    return abandoned;
  }

  /** Solves the programs round and round, the smallest first, so that the JIT has compiled. */
  public void warmUp(List<LinearProgram> programs, Duration time) throws InterruptedException {
    List<LinearProgram> bySize =
        programs.stream()
            .sorted(Comparator.comparingInt(program -> program.matrix().entryCount()))
            .toList();
    Limits brief = Limits.ofTime(WARM_UP_LIMIT);
    long end = System.nanoTime() + time.toNanos();
    for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
      for (LinearProgram program : bySize) {
        if (System.nanoTime() - end >= 0) {
          return;
        }
        if (timed(() -> solver.solve(program, brief)).answer().status() == Status.LIMIT) {
          break;
        }
      }
    }
  }

  /** Solves from scratch. */
  public Run solve(LinearProgram program) throws InterruptedException {
    return timed(() -> solver.solve(program, Limits.ofTime(limit)));
  }

  /** Solves from an earlier answer. */
  public Run resolve(LinearProgram program, Answer earlier) throws InterruptedException {
    return timed(() -> solver.resolve(program, earlier, Limits.ofTime(limit)));
  }

  /** Returns the quickest of several solves from scratch, or else the first that is a miss. */
  public Run bestOf(int repeats, LinearProgram program) throws InterruptedException {
    Run best = solve(program);
    for (int done = 1; done < repeats && best.isSound(program); done++) {
      Run run = solve(program);
      best = run.millis() < best.millis() || !run.isSound(program) ? run : best;
    }
    return best;
  }

  /** Returns the time that a miss counts for. */
  public double limitMillis() {
    return limit.toNanos() / 1e6;
  }

  private Run timed(Supplier<Answer> solve) throws InterruptedException {
    FutureTask<Run> task =
        new FutureTask<>(
            () -> {
              long start = System.nanoTime();
              Answer answer = solve.get();
              return new Run(answer, (System.nanoTime() - start) / 1e6);
            });
    Thread thread = new Thread(task, "benchmark-" + name);
    thread.setDaemon(true);
    thread.start();
    try {
      Run run = task.get(limit.plus(GRACE).toNanos(), TimeUnit.NANOSECONDS);
      return run.millis() > limitMillis() ? new Run(Answer.limit(), run.millis()) : run;
    } catch (ExecutionException e) {
      return new Run(Answer.failed(String.valueOf(e.getCause())), limitMillis());
    } catch (TimeoutException e) {
      thread.interrupt();
      thread.join(GRACE.toMillis());
      abandoned += thread.isAlive() ? 1 : 0;
      return new Run(Answer.limit(), limitMillis());
    }
  }
}
