package org.fuzzyplex.solver;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a solver says of one program. Immutable: arrays are copied on the way in and out. */
public final class Answer {
  private final Status status;
  private final double objective;
  private final double @Nullable [] values;

  /** Duals when optimal, row multipliers when infeasible, a direction when unbounded. */
  private final double @Nullable [] certificate;

  private final Notes notes;

  /** What a backend may add to an answer of any status. The bound is NaN when there is none. */
  private record Notes(
      String message, @Nullable WarmStart warmStart, Statistics statistics, double bound) {
    static Notes of(String message) {
      return new Notes(message, null, Statistics.NONE, Double.NaN);
    }
  }

  private Answer(
      Status status,
      double objective,
      double @Nullable [] values,
      double @Nullable [] certificate,
      Notes notes) {
    this.status = status;
    this.objective = objective;
    this.values = values;
    this.certificate = certificate;
    this.notes = notes;
  }

  private Answer with(Notes changed) {
    return new Answer(status, objective, values, certificate, changed);
  }

  private static Answer of(
      Status status,
      double objective,
      double @Nullable [] values,
      double @Nullable [] certificate) {
    return new Answer(status, objective, values, certificate, Notes.of(""));
  }

  /** Returns an optimum: the objective, its constant included, and one value per column. */
  public static Answer optimal(double objective, double[] values) {
    return of(Status.OPTIMAL, objective, values.clone(), null);
  }

  /** Returns an optimum with one dual per row: the objective's change per unit of its bound. */
  public static Answer optimal(double objective, double[] values, double[] duals) {
    return of(Status.OPTIMAL, objective, values.clone(), duals.clone());
  }

  /** Returns "infeasible", without proof. */
  public static Answer infeasible() {
    return of(Status.INFEASIBLE, Double.NaN, null, null);
  }

  /**
   * Returns "infeasible" with Farkas' proof y. A positive yᵢ takes row i at its lower bound and a
   * negative one at its upper, and no point within the column bounds meets the rows so summed.
   */
  public static Answer infeasible(double[] rowMultipliers) {
    return of(Status.INFEASIBLE, Double.NaN, null, rowMultipliers.clone());
  }

  /** Returns "unbounded", without proof. */
  public static Answer unbounded() {
    return of(Status.UNBOUNDED, Double.NaN, null, null);
  }

  /** Returns "unbounded" with proof: a feasible point, and a ray along which it only improves. */
  public static Answer unbounded(double[] point, double[] ray) {
    return of(Status.UNBOUNDED, Double.NaN, point.clone(), ray.clone());
  }

  /** Returns "limit reached", with no feasible point known. */
  public static Answer limit() {
    return of(Status.LIMIT, Double.NaN, null, null);
  }

  /** Returns "limit reached", with the best feasible point found. */
  public static Answer limit(double objective, double[] values) {
    return of(Status.LIMIT, objective, values.clone(), null);
  }

  /** Returns a failure and its cause. */
  public static Answer failed(String message) {
    Objects.requireNonNull(message);
    return new Answer(Status.FAILED, Double.NaN, null, null, Notes.of(message));
  }

  /** Returns this answer with the state that a later solve can start from. */
  public Answer withWarmStart(@Nullable WarmStart start) {
    return with(new Notes(notes.message, start, notes.statistics, notes.bound));
  }

  /** Returns this answer with the count of iterations that it took. */
  public Answer withIterations(long count) {
    Statistics old = notes.statistics;
    return withStatistics(new Statistics(old.nodes(), count, old.cuts(), old.seconds()));
  }

  /** Returns this answer with what it took, the iterations included. */
  public Answer withStatistics(Statistics statistics) {
    Objects.requireNonNull(statistics);
    return with(new Notes(notes.message, notes.warmStart, statistics, notes.bound));
  }

  /**
   * Returns this answer with a value of the objective, its constant included, that no plan can
   * beat. A value that is not finite means that none is known.
   */
  public Answer withBound(double value) {
    return with(new Notes(notes.message, notes.warmStart, notes.statistics, value));
  }

  /** Returns how the solve ended. */
  public Status status() {
    return status;
  }

  /** Returns the objective at {@link #values}; NaN without a point, and when unbounded. */
  public double objective() {
    return objective;
  }

  /** Returns the value of the objective that no plan can beat, if the backend gave one. */
  public OptionalDouble bound() {
    return Double.isFinite(notes.bound) ? OptionalDouble.of(notes.bound) : OptionalDouble.empty();
  }

  /** Returns |objective − bound| / max(1, |objective|), if there are both. */
  public OptionalDouble gap() {
    double gap = Math.abs(objective - notes.bound) / Math.max(1, Math.abs(objective));
    return Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty();
  }

  /** Returns whether there is a feasible point. An optimal answer always has one. */
  public boolean hasValues() {
    return values != null;
  }

  /**
   * Returns a copy of the feasible point, one value per column.
   *
   * @throws IllegalStateException unless {@link #hasValues}
   */
  public double[] values() {
    if (values == null) {
      throw new IllegalStateException("this answer has no values: its status is " + status);
    }
    return values.clone();
  }

  /** Returns the duals of an optimal answer, one per row. */
  public Optional<double[]> duals() {
    return certificateOf(Status.OPTIMAL);
  }

  /** Returns the proof of an infeasible answer. Rows with a non-zero are those in conflict. */
  public Optional<double[]> rowMultipliers() {
    return certificateOf(Status.INFEASIBLE);
  }

  /** Returns the improving direction of an unbounded answer, one entry per column. */
  public Optional<double[]> ray() {
    return certificateOf(Status.UNBOUNDED);
  }

  /** Returns the cause of a failure; empty for any other status. */
  public String message() {
    return notes.message;
  }

  /** Returns the state that the backend kept for {@link Solver#resolve}. */
  public Optional<WarmStart> warmStart() {
    return Optional.ofNullable(notes.warmStart);
  }

  /** Returns the count of iterations; zero when the backend does not tell. */
  public long iterations() {
    return notes.statistics.iterations();
  }

  /** Returns what the solve took, as far as the backend tells. */
  public Statistics statistics() {
    return notes.statistics;
  }

  private Optional<double[]> certificateOf(Status expected) {
    return status == expected && certificate != null
        ? Optional.of(certificate.clone())
        : Optional.empty();
  }

  @Override
  public String toString() {
    String detail = Double.isNaN(objective) ? notes.message : Double.toString(objective);
    return detail.isEmpty() ? status.toString() : status + ": " + detail;
  }
}
