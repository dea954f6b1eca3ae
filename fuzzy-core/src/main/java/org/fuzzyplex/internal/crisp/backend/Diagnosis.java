package org.fuzzyplex.internal.crisp.backend;

import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;
import org.jspecify.annotations.Nullable;

/** Says in the model's names what a backend says in indices. */
final class Diagnosis {
  private Diagnosis() {}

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
    return program.firstObjective().name()
        + " improves without end as "
        + program.columnName(driver)
        + (ray[driver] > 0 ? " grows" : " falls");
  }
}
