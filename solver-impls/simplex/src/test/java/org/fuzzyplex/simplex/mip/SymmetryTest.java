package org.fuzzyplex.simplex.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.symmetry.Decision;
import org.fuzzyplex.simplex.mip.symmetry.OrbitalFixing;
import org.fuzzyplex.simplex.mip.symmetry.Permutation;
import org.fuzzyplex.simplex.mip.symmetry.SymmetrySearch;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.junit.jupiter.api.Test;

/** Heuristics would hide a wrong fixing, so a plain tree that branches at random stands in. */
class SymmetryTest {
  @Test
  void orbitalFixingKeepsAnOptimumAndSparesPlans() {
    int spared = 0;
    for (int seed = 0; seed < 150; seed++) {
      Model model = Model.of(IntegerPrograms.ALIKE.program(seed, 6 + seed % 7));
      List<Double> all = plans(model, List.of(), seed);
      List<Double> kept = plans(model, SymmetrySearch.of(model, new Deadline(Limits.none())), seed);
      assertThat(new TreeSet<>(kept)).as("seed %d", seed).isEqualTo(new TreeSet<>(all));
      spared += kept.size() < all.size() ? 1 : 0;
    }
    assertThat(spared).isGreaterThan(75);
  }

  @Test
  void oneOtherCoefficientBreaksASymmetry() {
    assertThat(symmetriesOfKnapsack(3, 3, 3, 3)).hasSize(6);
    assertThat(symmetriesOfKnapsack(3, 4, 3, Math.nextUp(3.0)))
        .singleElement()
        .satisfies(swap -> assertThat(swap.to()).containsExactly(2, 0));
    assertThat(symmetriesOfKnapsack(3, 4, 5, 6)).isEmpty();
  }

  private static List<Permutation> symmetriesOfKnapsack(double... weights) {
    LinearProgram.Builder builder = LinearProgram.builder(Sense.MAXIMIZE);
    Arrays.stream(weights).forEach(weight -> builder.addIntegerColumn(1, 0, 1));
    builder.addRow(Double.NEGATIVE_INFINITY, 7, weights);
    return SymmetrySearch.of(Model.of(builder.build()), new Deadline(Limits.none()));
  }

  /** Returns the objective of each plan that the tree reaches. */
  private static List<Double> plans(Model model, List<Permutation> symmetries, int seed) {
    List<Double> found = new ArrayList<>();
    new RandomTree(
            model,
            new SearchDomain(model),
            new OrbitalFixing(model, symmetries, new Deadline(Limits.none())),
            new SplittableRandom(seed),
            found)
        .visit(null);
    return found;
  }

  private record RandomTree(
      Model model,
      SearchDomain domain,
      OrbitalFixing orbits,
      SplittableRandom random,
      List<Double> found) {
    void visit(Decision last) {
      orbits.apply(last, domain);
      if (!domain.propagate()) {
        return;
      }
      int[] open = Arrays.stream(model.integers).filter(j -> !domain.isFixed(j)).toArray();
      if (open.length == 0) {
        found.add(model.objectiveAt(domain.lower));
        return;
      }
      int j = open[random.nextInt(open.length)];
      double least = domain.lower[j];
      for (int bound : new int[] {SearchDomain.lowerOf(j), SearchDomain.upperOf(j)}) {
        int mark = domain.mark();
        domain.tighten(bound, SearchDomain.isUpper(bound) ? least : least + 1);
        visit(new Decision(bound, last));
        domain.undo(mark);
      }
    }
  }
}
