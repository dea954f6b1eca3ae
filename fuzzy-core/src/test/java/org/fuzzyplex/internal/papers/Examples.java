package org.fuzzyplex.internal.papers;

import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.solve;

import java.util.List;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.internal.method.fullyfuzzy.Solves;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Step;

/** The papers' worked examples, as they ship. */
final class Examples {
  private Examples() {}

  static Result solved(String name, Settings settings) {
    return solve(ModelFiles.read(Solves.example("papers/" + name + ".flp")), settings);
  }

  /** Returns each row of a step's table, below its header, with single spaces between cells. */
  static List<String> rows(Step step) {
    return step.table().stream().skip(1).map(row -> String.join(" ", row).strip()).toList();
  }
}
