package org.fuzzyplex.solversheets.internal.formula;

import java.util.List;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.solversheets.internal.book.Area;
import org.jspecify.annotations.Nullable;

/**
 * A value that depends on decisions or estimates, and is linear in the decisions by construction:
 * {@code scale × quantity × (a decision, or the sum of the parts, or 1)}.
 *
 * <p>A form points to its parts and copies nothing, so each operation takes constant time. {@link
 * Expansion} multiplies it out.
 */
public final class Form implements ValueEval {
  /** Stands for the decision in a form that has none of its own. */
  static final int NONE = -1;

  final double scale;
  final @Nullable Quantity quantity;
  final int decision;
  final List<Form> parts;
  private final boolean decides;

  /** How many forms have this one as a part. */
  int uses;

  /** Its terms, once they have been multiplied out. */
  @Nullable List<Term> terms;

  /** The cell that holds it, or the cells whose sum it is. */
  @Nullable Area origin;

  private Form(double scale, @Nullable Quantity quantity, int decision, List<Form> parts) {
    this.scale = scale;
    this.quantity = quantity;
    this.decision = decision;
    this.parts = parts;
    boolean any = decision != NONE;
    for (Form part : parts) {
      part.uses++;
      any |= part.decides;
    }
    decides = any;
  }

  /** Returns the decision of that number. */
  public static Form decision(int index) {
    return new Form(1, null, index, List.of());
  }

  /** Returns a crisp constant. */
  public static Form of(double constant) {
    return new Form(constant, null, NONE, List.of());
  }

  static Form of(Quantity estimate) {
    return new Form(1, estimate, NONE, List.of());
  }

  static Form sum(List<Form> parts) {
    return parts.size() == 1 ? parts.get(0) : new Form(1, null, NONE, List.copyOf(parts));
  }

  Form times(double factor) {
    return factor == 1 ? this : new Form(factor, null, NONE, List.of(this));
  }

  Form times(Quantity factor) {
    return new Form(1, factor, NONE, List.of(this));
  }

  /** Returns whether it depends on a decision, and not on estimates alone. */
  public boolean decides() {
    return decides;
  }

  /** Notes where it comes from, unless an earlier place holds it too. */
  void comesFrom(Area area) {
    origin = origin == null ? area : origin;
  }
}
