package org.fuzzyplex.benchmarks.problem;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;

/**
 * Everyday integer models with uncertain data. Each has a second objective that pulls against its
 * first, and variables that can wait for the data.
 */
public enum PlanningModel {
  /** Which depots to open, of limited capacity, for three times as many customers. */
  FACILITY_LOCATION,
  /** When to set up for each of four products, which share one line. */
  LOT_SIZING,
  /** In which order jobs with release times and due dates use one machine. */
  SCHEDULING;

  /** What a model is written for. */
  public enum Use {
    TWO_OBJECTIVES,
    ONE_OBJECTIVE,
    WAITING_VARIABLES
  }

  /** Returns the model with so many depots, periods or jobs. */
  public FuzzyModel model(int size, Use use, long seed) {
    Draft draft = new Draft(new SplittableRandom(seed));
    switch (this) {
      case FACILITY_LOCATION -> draft.facilityLocation(size, 3 * size);
      case LOT_SIZING -> draft.lotSizing(4, size);
      case SCHEDULING -> draft.scheduling(size);
    }
    return ModelFiles.parse(draft.text(use));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** The sections of a model file. */
  private static final class Draft {
    private final SplittableRandom random;
    private final StringBuilder parameters = new StringBuilder();
    private final StringBuilder first = new StringBuilder();
    private final StringBuilder second = new StringBuilder();
    private final StringBuilder rows = new StringBuilder();
    private final StringBuilder binaries = new StringBuilder();
    private final StringBuilder waiting = new StringBuilder();

    Draft(SplittableRandom random) {
      this.random = random;
    }

    void facilityLocation(int depots, int customers) {
      double[] x = random.doubles(depots + customers).toArray();
      double[] y = random.doubles(depots + customers).toArray();
      for (int d = 0; d < depots; d++) {
        String depot = "_" + d;
        first.append(" + " + random.nextInt(600, 1200) + binary("open" + depot));
        row(
            sum(customers, c -> "ship" + depot + "_" + c),
            "<=",
            random.nextInt(120, 280) + " open" + depot);
        for (int c = 0; c < customers; c++) {
          long distance =
              1 + Math.round(20 * Math.hypot(x[d] - x[depots + c], y[d] - y[depots + c]));
          first.append(" + " + distance + later("ship" + depot + "_" + c));
          second.append(" + " + distance * distance + " ship" + depot + "_" + c);
        }
      }
      for (int c = 0; c < customers; c++) {
        String customer = "_" + c;
        row(sum(depots, d -> "ship_" + d + customer), ">=", uncertain("demand" + customer, 5, 35));
      }
    }

    void lotSizing(int products, int periods) {
      for (int t = 0; t < periods; t++) {
        String period = "_" + t;
        for (int p = 0; p < products; p++) {
          String key = "_" + p + period;
          first.append(" + " + random.nextInt(200, 600) + binary("setup" + key));
          first.append(" + " + random.nextInt(1, 4) + later("stock" + key));
          second.append(" + stock" + key);
          row(later("make" + key), "<=", "400 setup" + key);
          String carried = t == 0 ? "" : " + stock_" + p + "_" + (t - 1);
          row("make" + key + carried + " - stock" + key, ">=", uncertain("demand" + key, 20, 100));
        }
        row(sum(products, p -> "make_" + p + period + " + 10 setup_" + p + period), "<=", "520");
      }
    }

    void scheduling(int jobs) {
      int horizon = 30 * jobs;
      for (int j = 0; j < jobs; j++) {
        String end = "start_" + j + " + " + uncertain("length_" + j, 3, 20);
        first.append(" + " + random.nextInt(1, 10) + later("late_" + j));
        second.append(" + start_" + j);
        row(later("start_" + j), ">=", String.valueOf(random.nextInt(6 * jobs)));
        row(end + " - late_" + j, "<=", String.valueOf(random.nextInt(2 * jobs, 9 * jobs)));
        for (int k = 0; k < j; k++) {
          String order = horizon + binary("before_" + j + "_" + k);
          row(end + " + " + order, "<=", "start_" + k + " + " + horizon);
          row("start_" + k + " + length_" + k, "<=", "start_" + j + " + " + order);
        }
      }
    }

    private String uncertain(String name, int least, int most) {
      int likely = random.nextInt(least, most);
      parameters.append(" " + name + " = (" + likely + " +- 20%)\n");
      return name;
    }

    private String binary(String name) {
      binaries.append(' ').append(name);
      return " " + name;
    }

    private String later(String name) {
      waiting.append(' ').append(name);
      return " " + name;
    }

    private void row(String left, String relation, String right) {
      rows.append(" " + left + " " + relation + " " + right + "\n");
    }

    private static String sum(int count, IntFunction<String> term) {
      return IntStream.range(0, count).mapToObj(term).collect(Collectors.joining(" + "));
    }

    String text(Use use) {
      return "Parameters\n"
          + parameters
          + "Minimize\n first:"
          + first
          + (use == Use.TWO_OBJECTIVES ? "\nMinimize\n second:" + second : "")
          + "\nSubject To\n"
          + rows
          + "Binary\n"
          + binaries
          + (use == Use.WAITING_VARIABLES ? "\nLater\n" + waiting : "")
          + "\nEnd\n";
    }
  }
}
