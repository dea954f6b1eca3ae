package org.fuzzyplex.internal.crisp;

import java.util.List;
import org.fuzzyplex.result.ConflictBound;

/**
 * Rows of the model that cannot hold together within the variables' bounds.
 *
 * @param rows their names, in the model's order
 * @param bounds the bounds that take part
 * @param irreducible whether it is known that there is a plan without any one of the rows
 */
public record Conflict(List<String> rows, List<ConflictBound> bounds, boolean irreducible) {
  /** Stands where there is no conflict, or none is known. */
  public static final Conflict NONE = new Conflict(List.of(), List.of(), false);
}
