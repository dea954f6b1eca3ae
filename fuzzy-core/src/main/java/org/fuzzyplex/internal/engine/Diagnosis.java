package org.fuzzyplex.internal.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/** Says in the model's names what a backend or the answer checker says in indices. */
final class Diagnosis {
  private Diagnosis() {}

  /** Returns "infeasible" if a lower bound lies above its upper one, which no proof would name. */
  static Optional<Outcome> crossedBounds(FuzzyModel model, CrispProgram program) {
    LinearProgram linear = program.linear();
    for (int column = 0; column < linear.columnCount(); column++) {
      if (linear.columnLower(column) > linear.columnUpper(column)) {
        String name = program.columnName(column);
        String reason = crossed(name, linear.columnLower(column), linear.columnUpper(column));
        return Optional.of(Outcome.without(Status.INFEASIBLE, reason));
      }
    }
    for (int row = 0; row < linear.rowCount(); row++) {
      if (linear.rowLower(row) > linear.rowUpper(row)) {
        String name = "row " + program.rowName(row);
        String reason = crossed(name, linear.rowLower(row), linear.rowUpper(row));
        int owner = program.owner(row);
        List<String> conflict =
            owner == CrispProgram.NO_OWNER
                ? List.of()
                : List.of(model.constraints().get(owner).name());
        return Optional.of(new Outcome(Status.INFEASIBLE, null, null, reason, conflict, null));
      }
    }
    return Optional.empty();
  }

  /** Returns the model's rows that the answer's proof of infeasibility uses, in their order. */
  static List<String> conflict(FuzzyModel model, CrispProgram program, Answer answer) {
    double[] multipliers = answer.rowMultipliers().orElse(new double[0]);
    BitSet owners = new BitSet();
    for (int row = 0; row < multipliers.length; row++) {
      if (multipliers[row] != 0 && program.owner(row) != CrispProgram.NO_OWNER) {
        owners.set(program.owner(row));
      }
    }
    return owners.stream().mapToObj(row -> model.constraints().get(row).name()).toList();
  }

  /** Names the column that adds most to the objective along the answer's ray, if it has one. */
  static @Nullable String ray(CrispProgram program, Answer answer) {
    LinearProgram linear = program.linear();
    double[] ray = answer.ray().orElse(new double[0]);
    int driver = -1;
    double most = 0;
    for (int column = 0; column < ray.length; column++) {
      double gain = -linear.sense().sign() * linear.cost(column) * ray[column];
      if (gain > most) {
        most = gain;
        driver = column;
      }
    }
    if (driver < 0) {
      return null;
    }
    return program.firstGoal().name()
        + " improves without end as "
        + program.columnName(driver)
        + (ray[driver] > 0 ? " grows" : " falls");
  }

  /** Puts names in place of the indices in a fault that the answer checker found. */
  static String named(String fault, CrispProgram program) {
    return Pattern.compile("\\b(column|row) (\\d+)")
        .matcher(fault)
        .replaceAll(
            place -> {
              int index = Integer.parseInt(place.group(2));
              return Matcher.quoteReplacement(
                  place.group(1).equals("row")
                      ? "row " + program.rowName(index)
                      : "variable " + program.columnName(index));
            });
  }

  private static String crossed(String name, double lower, double upper) {
    return name + " must be at least " + Noise.text(lower) + " and at most " + Noise.text(upper);
  }
}
