package org.fuzzyplex.internal.ortools;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverProvider;

/** Runs in a JVM of its own, for what shows only in a fresh process. Each argument is one step. */
final class Probe {
  private Probe() {}

  public static void main(String[] steps) throws IOException {
    for (String step : steps) {
      String[] words = step.split(" ");
      try {
        switch (words[0]) {
          case "list" -> list();
          case "unpacked" -> countUnpacked();
          case "solve" -> solve(words[1]);
          case "endless" -> endless(words[1]);
          case "stray" -> stray();
          case "signals" -> signals(words[1]);
          case "sift" -> sift();
          case "knapsack" -> knapsack();
          default -> throw new AssertionError(step);
        }
      } catch (IllegalStateException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  private static void list() {
    for (SolverProvider provider : ServiceLoader.load(SolverProvider.class)) {
      System.out.println(provider.id() + " " + provider.options() + provider.description());
    }
  }

  private static void countUnpacked() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("java.io.tmpdir")))) {
      System.out.println("unpacked " + files.filter(Files::isRegularFile).count());
    }
  }

  /** Meets every status, since each has its own messages in the native code. */
  private static void solve(String id) {
    Solver solver = Programs.backend(id);
    LinearProgram program = Programs.furniture();
    double[] none = {Programs.INF, Programs.INF};
    double[] below = {-Programs.INF, -Programs.INF};
    System.out.println(
        id
            + " "
            + solver.solve(program, Limits.none()).status()
            + " "
            + solver.solve(program.withRowBounds(below, new double[] {-1, 16}), Limits.none())
            + " "
            + solver.solve(program.withRowBounds(new double[] {1, 1}, none), Limits.none())
            + " "
            + solver.solve(Programs.packing(6000), Limits.ofTime(Duration.ofMillis(200))).status());
  }

  private static void stray() {
    Function puts = NativeLibrary.getProcess().getFunction("puts");
    NativeOutput.discardedDuring(
        () -> {
          NativeOutput.discardedDuring(() -> puts.invokeInt(new Object[] {"C, muted twice"}));
          System.out.println("Java, meanwhile");
          NativeLibrary.getProcess().getFunction("perror").invokeVoid(new Object[] {"C, an error"});
          return puts.invokeInt(new Object[] {"C, muted"});
        });
    puts.invokeInt(new Object[] {"C, afterwards"});
  }

  /** Says whether the JVM's handler of Ctrl-C was ever replaced during a series of solves. */
  private static void signals(String id) {
    Solver solver = Programs.backend(id);
    LinearProgram program = Programs.packing(60);
    long own = ctrlCHandler();
    Thread sweep =
        new Thread(() -> IntStream.range(0, 30).forEach(i -> solver.solve(program, Limits.none())));
    sweep.start();
    boolean kept = true;
    while (sweep.isAlive()) {
      kept &= ctrlCHandler() == own;
    }
    System.out.println(kept ? "handler kept" : "handler replaced");
  }

  /** The handler is the first field of struct sigaction. */
  private static long ctrlCHandler() {
    long[] action = new long[64];
    NativeLibrary.getProcess().getFunction("sigaction").invokeInt(new Object[] {2, null, action});
    return action[0];
  }

  /** On a wide covering program CLP sifts, and then prints "slacks added". */
  private static void sift() {
    System.out.println(Programs.backend("clp").solve(Programs.covering(), Limits.none()).status());
  }

  /** Solves a knapsack of 200 items and a budget of 1,200,000, and gives the peak memory. */
  private static void knapsack() throws IOException {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MAXIMIZE);
    int budget = program.addRow(-Programs.INF, 1_200_000);
    for (int item = 1; item <= 200; item++) {
      int column = program.addIntegerColumn(500 + item * 4451 % 29989, 0, 1);
      program.addEntry(budget, column, 1000 + (item * item * 613 + item * 97) % 19001);
    }
    System.out.println(Programs.backend("scip").solve(program.build(), Limits.none()));
    Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .forEach(line -> System.out.println(line.replaceAll("\\D", "")));
  }

  /** Says so once the native solver has been at work for a while. */
  private static void endless(String id) {
    Solver solver = Programs.backend(id);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("shutting down")));
    LinearProgram program = Programs.packing(6000);
    solver.solve(Programs.furniture(), Limits.none());
    new Thread(() -> solver.solve(program, Limits.none())).start();
    solver.solve(program, Limits.ofTime(Duration.ofMillis(500)));
    System.out.println("at work");
  }
}
