package org.fuzzyplex.simplex.mip.presolve;

import java.util.Optional;
import java.util.function.Consumer;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.Revision;

/**
 * Shrinks and tightens an integer program, keeping at least one of its optima. Each rule looks at a
 * whole model and proposes a revision, and the rules take turns until they find little more. See
 * Achterberg and others, "Presolve reductions in mixed integer programming", 2020.
 */
public final class IntegerPresolve {
  private static final int MOST_ROUNDS = 25;
  private static final int MOST_PROBINGS = 3;

  /** A round that changes fewer than this share of the rows and columns is the last. */
  private static final double PROGRESS = 0.002;

  private final Deadline deadline;
  private Model model;
  private boolean infeasible;

  private IntegerPresolve(Model model, Deadline deadline) {
    this.model = model;
    this.deadline = deadline;
  }

  /** Returns the reduced model, or nothing if it has no plan. */
  public static Optional<Model> reduce(Model model, boolean probe, Deadline deadline) {
    IntegerPresolve presolve = new IntegerPresolve(model, deadline);
    presolve.repeatQuickRules();
    if (probe
        && presolve.apply(IntegerEquations::apply)
                + presolve.apply(ParityEquations::apply)
                + presolve.apply(CliqueMerging::apply)
            > 0) {
      presolve.repeatQuickRules();
    }
    for (int round = 0; probe && round < MOST_PROBINGS; round++) {
      int changes = presolve.apply(revision -> Probing.apply(revision, deadline));
      changes += changes > 0 ? presolve.apply(CliqueMerging::apply) : 0;
      if (changes > 0) {
        presolve.repeatQuickRules();
      }
      if (changes <= 10 * PROGRESS * presolve.size()) {
        break;
      }
    }
    return presolve.infeasible ? Optional.empty() : Optional.of(presolve.model);
  }

  private void repeatQuickRules() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int changes = apply(RowTightening::apply);
      changes += apply(DualFixing::apply);
      changes += apply(ParallelRows::apply);
      changes += apply(Elimination::apply);
      if (changes <= PROGRESS * size() && apply(ImpliedIntegers::apply) == 0) {
        return;
      }
    }
  }

  private int size() {
    return model.rows.length + model.columnCount();
  }

  /** Returns the count of changes that the rule made. */
  private int apply(Consumer<Revision> rule) {
    if (infeasible || deadline.hasPassed()) {
      return 0;
    }
    deadline.spend(4L * model.matrix.entryCount() + 20L * size());
    Revision revision = new Revision(model);
    rule.accept(revision);
    infeasible = revision.isInfeasible();
    if (!infeasible && revision.changes() > 0) {
      model = revision.apply();
    }
    return revision.changes();
  }
}
