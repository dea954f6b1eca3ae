package org.fuzzyplex.simplex.mip.relaxation;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.fuzzyplex.simplex.engine.Tolerances.DUALITY_GAP;
import static org.fuzzyplex.simplex.engine.Tolerances.IMPROVEMENT;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fuzzyplex.simplex.data.BasisStatus;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.data.SparseVector;
import org.fuzzyplex.simplex.data.StandardForm;
import org.fuzzyplex.simplex.engine.Proofs;
import org.fuzzyplex.simplex.engine.SimplexStatus;
import org.fuzzyplex.simplex.engine.Tolerances;
import org.fuzzyplex.simplex.engine.WarmSimplex;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.start.ColdStart;

/**
 * The linear relaxation of a model within a domain, with its cuts, on a warm simplex. It speaks in
 * the model's units, and prunes only on a proof that {@link DualBound} has checked.
 */
public final class Relaxation {

  /** What the domains that it ruled out have taught. */
  public final DualProofs proofs;

  private final Model model;
  private final SearchDomain domain;
  private final Deadline deadline;
  private final Scaling scaling;
  private final DualBound dualBound;
  private final int columns;

  /** The model's rows, and then the cuts. */
  private SparseRow[] rows;

  private double[] rowFactor;
  private int[] rowNumber;
  private int nextRowNumber;
  private WarmSimplex simplex;
  private double[] point;
  private int[] scratch = {};
  private double[] scratchValues = {};
  private double objective = NEGATIVE_INFINITY;
  private double bound = NEGATIVE_INFINITY;
  private long earlierIterations;
  private long domainWork;
  private double[] markedPoint = {};
  private double markedObjective;

  public Relaxation(Model model, SearchDomain domain, Deadline deadline) {
    this.model = model;
    this.domain = domain;
    this.deadline = deadline;
    columns = model.columnCount();
    scaling = new Scaling(model);
    dualBound = new DualBound(model, domain, scaling);
    proofs = new DualProofs(domain, deadline);
    rows = model.rows;
    rowFactor = Arrays.stream(rows).mapToDouble(scaling::row).toArray();
    rowNumber = IntStream.range(0, rows.length).toArray();
    nextRowNumber = rows.length;
    point = new double[columns + rows.length];
    StandardForm form = scaling.form(model, domain, rows, rowFactor);
    byte[] places = BasisStatus.logicalBasis(columns, rows.length);
    simplex = new WarmSimplex(form, places, new CheckedEmptiness(), deadline);
  }

  private final class CheckedEmptiness implements Proofs {
    @Override
    public boolean showsInfeasible(double[] rowMultipliers) {
      boolean empty = dualBound.provesEmpty(rowMultipliers, rows, rowFactor, simplexValues());
      if (empty) {
        learn(false);
      }
      return empty;
    }

    @Override
    public boolean showsUnbounded(double[] start, double[] ray) {
      return true; // The continuous solver confirms it on the user's program.
    }
  }

  /** Solves for the first time. */
  public RelaxationStatus solveCold(double cutoff) {
    passBounds();
    ColdStart.Finish first =
        new ColdStart(scaling.form(model, domain, rows, rowFactor), Proofs.TRUSTING, deadline)
            .solve();
    earlierIterations += first.earlierIterations() + first.engine().iterations();
    simplex.load(first.engine().places());
    simplex.useEdgeWeights(first.engine().edgeWeights());
    SimplexStatus outcome =
        simplex.solve(Tolerances.WORKING, first.outcome() != SimplexStatus.OPTIMAL);
    return outcome == SimplexStatus.OPTIMAL ? solve(cutoff) : verdictOn(outcome, cutoff);
  }

  /** Solves from the last basis: by the dual simplex alone, and with care if that falls short. */
  public RelaxationStatus solve(double cutoff) {
    SimplexStatus outcome = resume(cutoff, 1000 + 2 * rows.length);
    RelaxationStatus verdict = verdictOn(outcome, cutoff);
    boolean proved = objective - bound <= DUALITY_GAP * (Math.abs(objective) + 1 / scaling.cost);
    if (verdict == RelaxationStatus.PRUNED || (outcome == SimplexStatus.OPTIMAL && proved)) {
      return verdict;
    }
    return verdictOn(simplex.solve(Tolerances.NODES, false), cutoff);
  }

  /** Solves again to tighter tolerances. */
  public RelaxationStatus polish(double cutoff) {
    return verdictOn(simplex.solve(Tolerances.POLISHING.get(1), false), cutoff);
  }

  /**
   * Takes at most some steps, for a heuristic. The verdict is not checked, and there is no bound.
   */
  public RelaxationStatus solveRoughly(double cutoff, int steps) {
    SimplexStatus outcome = resume(cutoff, steps);
    if (outcome == SimplexStatus.INFEASIBLE || objective > cutoff) {
      return RelaxationStatus.PRUNED;
    }
    readPoint();
    return outcome == SimplexStatus.OPTIMAL ? RelaxationStatus.SOLVED : RelaxationStatus.STOPPED;
  }

  /**
   * Takes at most some steps, and returns the objective that they reach, which is infinite only if
   * the domain is proved to hold no point within the cutoff. The point stays as it was.
   */
  public double estimate(double cutoff, int steps) {
    SimplexStatus outcome = resume(cutoff, steps);
    return outcome == SimplexStatus.INFEASIBLE
            || (objective > cutoff && proveBound(cutoff) > cutoff)
        ? POSITIVE_INFINITY
        : objective;
  }

  private SimplexStatus resume(double cutoff, int steps) {
    deadline.spend(
        500
            + 10L * point.length
            + model.matrix.entryCount() / 2
            + 2 * (domain.work() - domainWork));
    domainWork = domain.work();
    passBounds();
    // A little past the cutoff, so that the proved bound passes it too.
    double target = cutoff + IMPROVEMENT * (Math.abs(cutoff) + 1 / scaling.cost);
    SimplexStatus outcome = simplex.resume((target - model.offset) * scaling.cost, steps);
    objective = simplex.objective() / scaling.cost + model.offset;
    return outcome;
  }

  /** The bounds that propagation finds for continuous columns would only add degeneracy. */
  private void passBounds() {
    while (!domain.changed.isEmpty()) {
      int j = domain.changed.remove();
      if (model.integer[j]) {
        simplex.setBounds(j, domain.lower[j], domain.upper[j]);
      }
    }
  }

  private RelaxationStatus verdictOn(SimplexStatus outcome, double cutoff) {
    if (outcome == SimplexStatus.INFEASIBLE) {
      objective = POSITIVE_INFINITY;
      return RelaxationStatus.PRUNED;
    }
    bound = proveBound(cutoff);
    if (outcome == SimplexStatus.STOPPED && deadline.hasPassed()) {
      return RelaxationStatus.STOPPED;
    }
    if (bound > cutoff) {
      objective = bound;
      return RelaxationStatus.PRUNED;
    }
    readPoint();
    objective = model.objectiveAt(point);
    return outcome == SimplexStatus.UNBOUNDED
        ? RelaxationStatus.UNBOUNDED
        : RelaxationStatus.SOLVED;
  }

  private double proveBound(double cutoff) {
    double proved = dualBound.onObjective(simplex.duals(), rows, rowFactor, simplexValues());
    if (proved > cutoff) {
      learn(true);
    }
    return proved;
  }

  private void learn(boolean usesCutoff) {
    SparseRow proof = dualBound.lastProof();
    if (proof != null && Double.isFinite(proof.upper())) {
      proofs.add(proof, usesCutoff);
    }
  }

  private IntToDoubleFunction simplexValues() {
    scratchValues = scratchValues.length == point.length ? scratchValues : new double[point.length];
    simplex.copyValues(scratchValues);
    return j ->
        Math.max(domain.lower[j], Math.min(domain.upper[j], scratchValues[j] * scaling.column[j]));
  }

  private void readPoint() {
    simplex.copyValues(point);
    for (int j = 0; j < columns; j++) {
      point[j] *= scaling.column[j];
    }
    for (int i = 0; i < rows.length; i++) {
      point[columns + i] /= -rowFactor[i];
    }
  }

  /** Drops the cuts that are slack and not to be kept, and adds new ones. */
  public void replaceCuts(Predicate<SparseRow> keep, List<SparseRow> added) {
    rebuild(i -> isBinding(i) || keep.test(rows[i]), added);
  }

  /** Drops every cut, the binding ones too. */
  public void dropCuts() {
    rebuild(i -> false, List.of());
  }

  private void rebuild(IntPredicate keep, List<SparseRow> added) {
    int[] kept =
        IntStream.range(0, rows.length)
            .filter(i -> i < model.rows.length || keep.test(i))
            .toArray();
    if (kept.length == rows.length && added.isEmpty()) {
      return;
    }
    NodeBasis basis = basis();
    int count = kept.length + added.size();
    double[] oldWeights = simplex.edgeWeights();
    double[] weights = Arrays.copyOf(oldWeights, columns + count);
    SparseRow[] newRows = new SparseRow[count];
    double[] newFactor = new double[count];
    int[] newNumber = new int[count];
    for (int i = 0; i < count; i++) {
      boolean old = i < kept.length;
      newRows[i] = old ? rows[kept[i]] : added.get(i - kept.length);
      newFactor[i] = old ? rowFactor[kept[i]] : scaling.row(newRows[i]);
      newNumber[i] = old ? rowNumber[kept[i]] : nextRowNumber++;
      weights[columns + i] = old ? oldWeights[columns + kept[i]] : 1;
    }
    restore(new Snapshot(newRows, newFactor, newNumber, nextRowNumber, basis, weights));
  }

  /** The rows and the basis of a relaxation. Nothing writes to the arrays. */
  public record Snapshot(
      SparseRow[] rows,
      double[] rowFactor,
      int[] rowNumber,
      int nextRowNumber,
      NodeBasis basis,
      double[] edgeWeights) {}

  public Snapshot snapshot() {
    return new Snapshot(rows, rowFactor, rowNumber, nextRowNumber, basis(), simplex.edgeWeights());
  }

  /** Takes on the rows and the basis of a relaxation of the same model. */
  public void restore(Snapshot snapshot) {
    rows = snapshot.rows;
    rowFactor = snapshot.rowFactor;
    rowNumber = snapshot.rowNumber;
    nextRowNumber = snapshot.nextRowNumber;
    point = Arrays.copyOf(point, columns + rows.length);
    earlierIterations += simplex.iterations();
    StandardForm form = scaling.form(model, domain, rows, rowFactor);
    deadline.spend(10 * form.passWork());
    simplex =
        new WarmSimplex(
            form, snapshot.basis.places(columns, rowNumber), new CheckedEmptiness(), deadline);
    simplex.useEdgeWeights(snapshot.edgeWeights);
  }

  public boolean isBinding(int row) {
    return simplex.place(columns + row) != BasisStatus.BASIC;
  }

  /** Returns the variable at a position of the basis: a column, or the column count plus a row. */
  public int basicAt(int position) {
    return simplex.basicAt(position);
  }

  /** Returns the squared norm, roughly, of the multipliers that go with a position. */
  public double edgeWeight(int position) {
    return simplex.edgeWeight(position);
  }

  /** Returns the multipliers of the rows whose sum has ±1 for an integer at this position. */
  public SparseVector tableauMultipliers(int position) {
    SparseVector multipliers = simplex.inverseRow(position);
    int variable = simplex.basicAt(position);
    double unit = variable < columns ? 1 : rowFactor[variable - columns];
    for (int k = 0; k < multipliers.count; k++) {
      multipliers.value[multipliers.index[k]] *= rowFactor[multipliers.index[k]] / unit;
    }
    return multipliers;
  }

  public NodeBasis basis() {
    scratch = scratch.length < point.length ? new int[point.length] : scratch;
    return NodeBasis.of(simplex, columns, rowNumber, scratch);
  }

  public void load(NodeBasis basis) {
    passBounds();
    simplex.load(basis.places(columns, rowNumber));
  }

  /** Remembers the present solution, before trials that {@link #rollBack} takes back. */
  public void mark() {
    passBounds();
    simplex.mark();
    markedPoint = point.clone();
    markedObjective = objective;
  }

  /** Returns to the marked solution. The domain must be as it was then. */
  public void rollBack() {
    passBounds();
    simplex.rollBack();
    System.arraycopy(markedPoint, 0, point, 0, point.length);
    objective = markedObjective;
  }

  public SparseRow[] rows() {
    return rows;
  }

  /**
   * Returns the values of the columns, then the activities of the rows. The next solve reuses it.
   */
  public double[] point() {
    return point;
  }

  public double objective() {
    return objective;
  }

  /** Returns the proved bound of the last checked solve. */
  public double bound() {
    return bound;
  }

  /** Returns the reduced costs that go with {@link #bound}, until the next solve or estimate. */
  public double[] reducedCosts() {
    return dualBound.reducedCost;
  }

  public long iterations() {
    return earlierIterations + simplex.iterations();
  }
}
