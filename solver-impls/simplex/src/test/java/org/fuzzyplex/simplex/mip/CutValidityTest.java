package org.fuzzyplex.simplex.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.cuts.Separation;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;
import org.fuzzyplex.simplex.mip.relaxation.RelaxationStatus;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A wrong cut can hide behind a heuristic that found the optimum first, so cuts are tried alone.
 */
class CutValidityTest {
  private static final int CUTS = Integer.getInteger("cuts", 50);

  @ParameterizedTest
  @EnumSource
  void noCutRemovesAPlan(IntegerPrograms kind) {
    int checked = 0;
    for (int seed = 0; seed < 10 * CUTS && checked < CUTS; seed++) {
      checked += check(kind.program(seed, 6 + seed % 4), seed);
    }
    assertThat(checked).isGreaterThanOrEqualTo(CUTS);
  }

  /** Tests each cut at the plan that does worst by it, and returns the count of cuts. */
  static int check(LinearProgram program, int seed) {
    Model model = Model.of(program);
    List<SparseRow> cuts = cutsOf(model);
    for (SparseRow cut : cuts) {
      double[] direction = new double[model.columnCount()];
      for (int k = 0; k < cut.length(); k++) {
        direction[cut.column()[k]] = cut.value()[k];
      }
      Answer worst = Enumeration.solve(program.withObjective(Sense.MAXIMIZE, direction, 0));
      if (worst.status() != Status.INFEASIBLE) {
        assertThat(worst.objective()).as("seed %d", seed).isLessThan(cut.upper() + 1e-7);
      }
    }
    return cuts.size();
  }

  private static List<SparseRow> cutsOf(Model model) {
    SearchDomain domain = new SearchDomain(model);
    if (!domain.propagate()) {
      return List.of();
    }
    Relaxation relaxation = new Relaxation(model, domain, new Deadline(Limits.none()));
    Separation separation =
        new Separation(model, relaxation, new Deadline(Limits.none()), new HashMap<>());
    separation.narrowTo(domain);
    RelaxationStatus verdict = relaxation.solveCold(Double.POSITIVE_INFINITY);
    for (int round = 0;
        round < 4 && verdict == RelaxationStatus.SOLVED && separation.addCuts(false, true);
        round++) {
      verdict = relaxation.solve(Double.POSITIVE_INFINITY);
    }
    return List.of(relaxation.rows()).subList(model.rows.length, relaxation.rows().length);
  }
}
