package org.fuzzyplex.simplex.mip.heuristics;

import static org.fuzzyplex.simplex.engine.Tolerances.INTEGRALITY;
import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.IndexSort;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.state.SearchState;

/**
 * Makes smaller models, in which a short search often finds a plan, by fixing most of the integers.
 * It leaves more of them free after a search that ended in vain, and fewer after one that was cut
 * short. See Hendel, "Adaptive large neighborhood search for mixed integer programming", 2022.
 */
final class Neighbourhood {
  private static final double LEAST_FREE_SHARE = 0.03;
  private static final double MOST_FREE_SHARE = 0.7;
  private static final double GROWTH = 1.6;

  /** Which integers stay free first. */
  enum Kind {
    /** Those that are fractional in the relaxation, as in Berthold's RENS. */
    ROUNDINGS,
    /** Those on which the relaxation and the best plan differ, as in Danna's RINS. */
    AGREEMENT,
    /** Those that short rows join to a random column; the others keep their planned values. */
    CONNECTED
  }

  final Kind kind;
  private final SearchState state;

  /** The free integers, as a multiple of those that the kind leaves free by nature. */
  private double size = 1;

  Neighbourhood(Kind kind, SearchState state) {
    this.kind = kind;
    this.state = state;
  }

  /** Adapts the size to a search that found no better plan. */
  void failed(boolean complete) {
    size = complete ? size * GROWTH : size / GROWTH;
  }

  /** Returns the model around the relaxation's point, unless it has no plan. */
  Optional<Model> build() {
    Model model = state.model;
    double[] point = state.relaxation.point();
    double[] target = new double[model.columnCount()];
    double[] doubt = kind == Kind.CONNECTED ? nearness() : new double[target.length];
    int count = model.integers.length;
    int differing = 0;
    for (int j : model.integers) {
      target[j] = Math.rint(kind == Kind.ROUNDINGS ? point[j] : state.incumbent.valueOf(model, j));
      double distance = Math.abs(point[j] - target[j]);
      differing += distance > INTEGRALITY ? 1 : 0;
      if (kind != Kind.CONNECTED) {
        // Among those that agree, the ones with the least reduced costs stay free.
        double noise = 0.5 + state.random.nextDouble();
        doubt[j] =
            distance > INTEGRALITY
                ? distance * noise
                : -noise * (Math.abs(state.relaxation.reducedCosts()[j]) + NEGLIGIBLE);
      }
    }
    double natural = Math.max(differing, LEAST_FREE_SHARE * count + 1);
    size = Math.min(size, MOST_FREE_SHARE * count / natural);
    return fixed(IndexSort.descending(model.integers, j -> -doubt[j]), target, size * natural);
  }

  /**
   * Fixes the integers in order, until few enough are free. One that the rows refuse is passed
   * over.
   */
  private Optional<Model> fixed(int[] order, double[] target, double free) {
    SearchDomain domain = new SearchDomain(state.model);
    if (!domain.propagate()) {
      return Optional.empty();
    }
    for (int at = 0; at < order.length - free; at++) {
      int j = order[at];
      domain.tryFixing(j, Math.max(domain.lower[j], Math.min(domain.upper[j], target[j])));
    }
    state.effort.deadline.spend(2 * domain.work() + 50L * order.length);
    Revision revision = new Revision(state.model);
    for (int j : order) {
      revision.narrow(j, domain.lower[j], domain.upper[j]);
    }
    return Optional.of(revision.apply());
  }

  /** Returns by column how early a search along the rows, short ones first, reaches it. */
  private double[] nearness() {
    Model model = state.model;
    double[] nearness = new double[model.columnCount()];
    double[] distance = new double[model.rows.length];
    PriorityQueue<Integer> rows = new PriorityQueue<>(Comparator.comparingDouble(i -> distance[i]));
    int[] columns = {model.integers[state.random.nextInt(model.integers.length)]};
    for (double reached = 0; ; ) {
      for (int j : columns) {
        if (nearness[j] == 0) {
          nearness[j] = 1 / (reached + 1 + state.random.nextDouble());
          for (int entry = model.matrix.start()[j]; entry < model.matrix.start()[j + 1]; entry++) {
            int i = model.matrix.row()[entry];
            if (distance[i] == 0) {
              distance[i] = reached + model.rows[i].length() * (0.5 + state.random.nextDouble());
              rows.add(i);
            }
          }
        }
      }
      if (rows.isEmpty()) {
        return nearness;
      }
      reached = distance[rows.element()];
      columns = model.rows[rows.remove()].column();
    }
  }
}
