package org.fuzzyplex.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;

/** The formats of a model file. */
public enum ModelFormat {
  /** The CPLEX LP format with fuzzy literals. It holds any model exactly. */
  FLP,
  /** The CPLEX LP format, for a crisp model with at most one objective. */
  LP,
  /**
   * MPS, for a crisp model with at most one objective. Fixed and free are read; free is written.
   */
  MPS;

  /** Returns the format that a file's extension names, in either case and before any .gz. */
  public static Optional<ModelFormat> of(Path file) {
    return named(file.toString());
  }

  /**
   * Returns what other solvers would refuse or misread if the model were written in this format.
   */
  public List<String> warningsFor(FuzzyModel model) {
    List<String> warnings = new ArrayList<>();
    for (Objective objective : model.objectives()) {
      if (this == MPS && objective.sense() == Sense.MAXIMIZE) {
        warnings.add(
            "MPS states a maximum by OBJSENSE, which CBC ignores and glpsol refuses; for those,"
                + " write .lp");
      }
      if (this == MPS && !objective.expression().constant().equals(FuzzyNumber.ZERO)) {
        warnings.add(
            "GLPK and lp_solve read the objective's constant in MPS with the opposite sign; for"
                + " GLPK, write .lp");
      }
    }
    return List.copyOf(warnings);
  }

  static Optional<ModelFormat> named(String file) {
    String name = file.toUpperCase(Locale.ROOT);
    for (ModelFormat format : values()) {
      if (name.endsWith("." + format) || name.endsWith("." + format + ".GZ")) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }
}
