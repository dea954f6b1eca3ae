package org.fuzzyplex.internal.crisp;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.result.ConflictBound;
import org.jspecify.annotations.Nullable;

/**
 * Why a program has no plan. Its members are searched for only when they are first asked for, since
 * a method may meet many infeasible programs on its way to a plan.
 */
public final class Conflict {
  /** Stands where there is no conflict, or none is known. */
  public static final Conflict NONE = among(List.of());

  /**
   * Stands where our own solver has found a plan after all. A search may go on as if there were
   * none, since the plan is often within a tolerance of that, but no result says "infeasible".
   */
  public static final Conflict REFUTED = among(List.of());

  /**
   * Rows of the model that cannot hold together within the variables' bounds.
   *
   * @param rows their names, in the model's order
   * @param bounds the bounds that take part
   * @param irreducible whether it is known that there is a plan without any one of the rows
   */
  public record Members(List<String> rows, List<ConflictBound> bounds, boolean irreducible) {}

  /** A program that has no plan, and the model whose rows own its rows. */
  public record Source(FuzzyModel model, CrispProgram program) {}

  private final @Nullable Source source;
  private final Supplier<Members> members;

  /** Takes the infeasible program, if there is one, and the search for the members. */
  public Conflict(@Nullable Source source, Supplier<Members> search) {
    this.source = source;
    members = Suppliers.memoize(search::get);
  }

  /** Returns a conflict that lies somewhere among these rows. */
  public static Conflict among(List<String> rows) {
    Members members = new Members(List.copyOf(rows), List.of(), false);
    return new Conflict(null, () -> members);
  }

  /** Returns the program that has no plan, if the conflict comes from one. */
  public Optional<Source> source() {
    return Optional.ofNullable(source);
  }

  /** Returns the rows and the bounds. The first call searches for them. */
  public Members members() {
    return members.get();
  }

  /**
   * Returns this conflict in the terms of a model that was rewritten.
   *
   * @param owners for each row that stands for one of that model, the name of that one
   */
  public Conflict ofOwners(Map<String, String> owners) {
    return new Conflict(
        source,
        () -> {
          Members all = members();
          List<String> own = all.rows.stream().filter(owners::containsKey).toList();
          List<String> rows = own.stream().map(owners::get).distinct().toList();
          // A row may be needless although a part of it is not.
          return new Members(
              rows, all.bounds, all.irreducible && (rows.equals(own) || rows.size() == 1));
        });
  }
}
