package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fuzzyplex.internal.text.Excerpts;
import org.jspecify.annotations.Nullable;

/**
 * When a variable is decided: now, once some parameters are known, or once all the data are.
 * Immutable.
 */
public final class Timing {
  /** Before any uncertain value is known. Every variable that is not marked is decided so. */
  public static final Timing NOW = new Timing(false, List.of());

  /** Once all the data are known, literals included. */
  public static final Timing LATER = new Timing(true, List.of());

  private final boolean later;
  private final List<Parameter> seen;

  private Timing(boolean later, List<Parameter> seen) {
    this.later = later;
    this.seen = seen;
  }

  /**
   * Returns the timing of a decision that is taken once these quantities are known, which is {@link
   * #NOW} if none is uncertain. A sum reveals a parameter once its others are known.
   *
   * @throws InputException if a sum leaves several of its parameters unknown
   */
  public static Timing after(List<? extends Quantity> known) {
    Set<Parameter> seen = new LinkedHashSet<>();
    List<Quantity> open = new ArrayList<>(known);
    while (!open.isEmpty()) {
      List<Quantity> unresolved = new ArrayList<>();
      for (Quantity quantity : open) {
        List<Parameter> unknown = unknown(quantity, seen);
        if (unknown.size() > 1) {
          unresolved.add(quantity);
        } else {
          seen.addAll(unknown);
        }
      }
      if (unresolved.size() == open.size()) {
        throw new InputException(
            "a decision waits for single parameters, and the sum "
                + Excerpts.of(open.get(0).toString())
                + " reveals none of them; name those that are known by then");
      }
      open = unresolved;
    }
    return seen.isEmpty() ? NOW : new Timing(false, List.copyOf(seen));
  }

  private static List<Parameter> unknown(Quantity quantity, Set<Parameter> seen) {
    List<Parameter> unknown = new ArrayList<>();
    for (int index = 0; index < quantity.parameterCount(); index++) {
      Parameter parameter = quantity.parameter(index);
      if (!parameter.value().isCrisp() && !seen.contains(parameter)) {
        unknown.add(parameter);
      }
    }
    return unknown;
  }

  /** Returns whether the decision waits for any data. */
  public boolean waits() {
    return later || !seen.isEmpty();
  }

  /** Returns whether it waits for all the data. */
  public boolean isLater() {
    return later;
  }

  /**
   * Returns the parameters that it comes {@link #after}, and none for the other two timings. To see
   * a product is not to see its factors.
   */
  public List<Parameter> seen() {
    return seen;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timing that && later == that.later && seen.equals(that.seen);
  }

  @Override
  public int hashCode() {
    return Objects.hash(later, seen);
  }

  @Override
  public String toString() {
    return later ? "later" : seen.isEmpty() ? "now" : "after " + seen;
  }
}
