package org.fuzzyplex.internal.crisp.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.crisp.Conflict;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.result.ConflictBound;
import org.fuzzyplex.solver.Answer;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.SparseMatrix;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks the rows of an infeasible program to an irreducible conflict, by the deletion and
 * sensitivity filters of Chinneck and Dravnieks (1991).
 *
 * <p>Each row of the model is left out in turn. If the rest have a plan, the row is needed. If not,
 * it stays out, and so does every row that the new proof does not use. Rows that a method added
 * always stay in. The continuous relaxation goes first, since it is quicker and gives proofs.
 */
final class ConflictSearch {
  private final CrispProgram program;
  private final BiFunction<LinearProgram, @Nullable Answer, Answer> solver;

  /** The rows of the model that are still in the conflict. */
  private final BitSet members = new BitSet();

  /** Farkas' multipliers for the members, by the program's rows, if there are any. */
  private double @Nullable [] proof;

  /**
   * Takes the program and a way to solve its parts.
   *
   * @param solver gives a checked answer to a program, from an earlier answer if there is one
   */
  ConflictSearch(CrispProgram program, BiFunction<LinearProgram, @Nullable Answer, Answer> solver) {
    this.program = program;
    this.solver = solver;
    rows()
        .map(program::owner)
        .filter(owner -> owner != CrispProgram.NO_OWNER)
        .forEach(members::set);
  }

  /**
   * Returns the conflict.
   *
   * @param relaxation the answer for the program without its integrality
   * @param names gives the name of each row of the model
   */
  Conflict.Members find(Answer relaxation, IntFunction<String> names) {
    relaxation.rowMultipliers().ifPresent(y -> keepUsed(rows().toArray(), y));
    boolean irreducible = relaxation.status() == Status.INFEASIBLE && filter(false);
    if (program.linear().hasIntegers()) {
      irreducible = filter(true);
    }
    return new Conflict.Members(members.stream().mapToObj(names).toList(), bounds(), irreducible);
  }

  /**
   * Drops the members that are not needed, and returns whether each that stays is known to be.
   * Several go at once for as long as that succeeds, so a few needed rows among many are soon
   * found.
   */
  private boolean filter(boolean integers) {
    int[] rows = memberRows();
    LinearProgram part = part(rows, integers);
    BitSet untested = (BitSet) members.clone();
    ModelRotation rotation = new ModelRotation(part.matrix());
    boolean decided = true;
    Answer latest = null;
    int count = proof == null ? Math.max(1, untested.cardinality() / 2) : 1;
    while (!untested.isEmpty()) {
      BitSet left = new BitSet();
      untested.stream().limit(count).forEach(left::set);
      LinearProgram trial = without(part, rows, left);
      latest = solver.apply(integers ? trial : nearest(trial, rows, left), latest);
      if (latest.status() == Status.INFEASIBLE) {
        members.andNot(left);
        proof = null;
        latest.rowMultipliers().ifPresent(y -> keepUsed(rows, y));
        untested.and(members);
        count = proof == null ? 2 * count : 1;
      } else if (latest.status() == Status.LIMIT && !latest.hasValues()) {
        return false;
      } else if (count > 1) {
        count /= 2;
      } else {
        decided &= latest.hasValues();
        untested.andNot(left);
        if (latest.hasValues()) {
          rotation.from(
              without(part, rows, new BitSet()),
              latest.values(),
              row -> {
                if (isMember(rows[row])) {
                  untested.clear(program.owner(rows[row]));
                }
              });
        }
      }
    }
    return decided;
  }

  /** Keeps the members that a proof uses. It has one multiplier for each of the given rows. */
  private void keepUsed(int[] rows, double[] multipliers) {
    double[] all = new double[program.linear().rowCount()];
    members.clear();
    for (int index = 0; index < rows.length; index++) {
      all[rows[index]] = multipliers[index];
      if (multipliers[index] != 0 && program.owner(rows[index]) != CrispProgram.NO_OWNER) {
        members.set(program.owner(rows[index]));
      }
    }
    proof = all;
  }

  /** Returns these rows as a program without costs, over the columns that they hold. */
  private LinearProgram part(int[] rows, boolean integers) {
    LinearProgram linear = program.linear();
    LinearProgram.Builder part = LinearProgram.builder(Sense.MINIMIZE);
    int[] places = new int[linear.rowCount()];
    Arrays.fill(places, -1);
    for (int row : rows) {
      places[row] = part.addRow(linear.rowLower(row), linear.rowUpper(row));
    }
    SparseMatrix matrix = linear.matrix();
    for (int column = 0; column < linear.columnCount(); column++) {
      int[] entries =
          IntStream.range(matrix.start(column), matrix.end(column))
              .filter(entry -> places[matrix.row(entry)] >= 0)
              .toArray();
      if (entries.length > 0) {
        double lower = linear.columnLower(column);
        int place =
            integers && linear.isInteger(column)
                ? part.addIntegerColumn(0, lower, linear.columnUpper(column))
                : part.addColumn(0, lower, linear.columnUpper(column));
        for (int entry : entries) {
          part.addEntry(places[matrix.row(entry)], place, matrix.value(entry));
        }
      }
    }
    return part.build();
  }

  /** Takes the bounds off the rows that are left out. The matrix stays, for a warm start. */
  private LinearProgram without(LinearProgram part, int[] rows, BitSet left) {
    double[] lower = new double[rows.length];
    double[] upper = new double[rows.length];
    for (int index = 0; index < rows.length; index++) {
      int owner = program.owner(rows[index]);
      boolean kept = owner == CrispProgram.NO_OWNER || (members.get(owner) && !left.get(owner));
      lower[index] = kept ? part.rowLower(index) : Double.NEGATIVE_INFINITY;
      upper[index] = kept ? part.rowUpper(index) : Double.POSITIVE_INFINITY;
    }
    return part.withRowBounds(lower, upper);
  }

  /**
   * Adds the objective of coming as near as can be to the rows that are left out, in the proof's
   * direction. From so small a miss, a {@link ModelRotation} reaches many more rows.
   */
  private LinearProgram nearest(LinearProgram trial, int[] rows, BitSet left) {
    SparseMatrix matrix = trial.matrix();
    double[] costs = new double[trial.columnCount()];
    for (int column = 0; proof != null && column < costs.length; column++) {
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = rows[matrix.row(entry)];
        if (isMember(row) && left.get(program.owner(row))) {
          costs[column] += Math.signum(proof[row]) * matrix.value(entry);
        }
      }
    }
    return trial.withObjective(Sense.MAXIMIZE, costs, 0);
  }

  /**
   * Returns the bounds that the proof uses: where the summed rows give a column a positive
   * coefficient its upper bound, and where a negative one its lower. Without a proof, it returns
   * every bound of a column in the conflict's rows.
   */
  private List<ConflictBound> bounds() {
    LinearProgram linear = program.linear();
    SparseMatrix matrix = linear.matrix();
    List<ConflictBound> bounds = new ArrayList<>();
    for (int column = 0; column < linear.columnCount(); column++) {
      double sum = 0;
      double size = 0;
      for (int entry = matrix.start(column); entry < matrix.end(column); entry++) {
        int row = matrix.row(entry);
        double term = matrix.value(entry) * (proof != null ? proof[row] : isMember(row) ? 1 : 0);
        sum += term;
        size += Math.abs(term);
      }
      double noise = Tolerances.CANCELLED_PROOF * size;
      OptionalDouble lower =
          ifUsed(proof == null ? size > 0 : sum < -noise, linear.columnLower(column));
      OptionalDouble upper =
          ifUsed(proof == null ? size > 0 : sum > noise, linear.columnUpper(column));
      if (lower.isPresent() || upper.isPresent()) {
        bounds.add(new ConflictBound(program.columnName(column), lower, upper));
      }
    }
    return List.copyOf(bounds);
  }

  private static OptionalDouble ifUsed(boolean used, double bound) {
    return used && Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }

  private int[] memberRows() {
    return rows()
        .filter(row -> program.owner(row) == CrispProgram.NO_OWNER || isMember(row))
        .toArray();
  }

  private boolean isMember(int row) {
    return program.owner(row) != CrispProgram.NO_OWNER && members.get(program.owner(row));
  }

  private IntStream rows() {
    return IntStream.range(0, program.linear().rowCount());
  }
}
