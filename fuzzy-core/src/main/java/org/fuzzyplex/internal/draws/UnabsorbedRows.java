package org.fuzzyplex.internal.draws;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.IndexedName;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;

/**
 * Finds the equalities with uncertain data, no tolerance and no waiting variable. No draw meets
 * one.
 */
public final class UnabsorbedRows {
  private static final int MOST_NAMES = 12;

  private UnabsorbedRows() {}

  /** Returns whether the row at that index is such an equality. */
  public static boolean includes(FuzzyModel model, int index) {
    Constraint row = model.constraints().get(index);
    Expression terms = row.terms();
    return RiskRelation.of(model, index) == Relation.EQUAL
        && row.tolerance().isEmpty()
        && !(terms.isCrisp() && row.upper().orElseThrow().isCrisp())
        && IntStream.range(0, terms.size())
            .noneMatch(term -> model.variables().get(terms.variable(term)).timing().waits());
  }

  /** Refuses a model that has such a row, on behalf of what needs its draws. */
  public static void refuse(FuzzyModel model, String what) {
    Optional<String> cause = explain(model);
    if (cause.isPresent()) {
      throw new InputException(what + " needs a plan that can hold in a draw, but " + cause.get());
    }
  }

  /** Returns a sentence that names such rows and shows how to mend them, if there are any. */
  public static Optional<String> explain(FuzzyModel model) {
    List<Constraint> rows =
        IntStream.range(0, model.constraints().size())
            .filter(index -> includes(model, index))
            .mapToObj(model.constraints()::get)
            .toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    List<String> names =
        rows.stream()
            .flatMap(row -> absorber(model, row).stream())
            .map(name -> IndexedName.parse(name).map(IndexedName::family).orElse(name))
            .distinct()
            .toList();
    return Optional.of(
        "no draw meets "
            + (rows.size() == 1 ? "the equality " : "the equalities ")
            + Excerpts.list(rows.stream().map(Constraint::name).toList())
            + ", whose data are uncertain while every variable is fixed beforehand; "
            + (names.isEmpty() ? "" : howToMark(names) + ", or else ")
            + "write the row with <= or >=, or give it a tolerance");
  }

  private static String howToMark(List<String> names) {
    String listed =
        names.stream().limit(MOST_NAMES).collect(Collectors.joining(" "))
            + (names.size() > MOST_NAMES ? " ..." : "");
    return ("if %1$s takes up the difference, give --later %1$s, or add the line \"Later %2$s\" to"
            + " a .flp file or \", later\" to its var statement in MathProg")
        .formatted(names.get(0), listed);
  }

  /**
   * Guesses the variable that follows the data: one that stands alone on a side, as in {@code make
   * − demand = stock}, or else the last that is subtracted, or else the last.
   */
  private static Optional<String> absorber(FuzzyModel model, Constraint row) {
    Expression terms = row.terms();
    return IntStream.range(0, terms.size())
        .boxed()
        .max(
            Comparator.comparing((Integer term) -> standsAlone(row, terms.variable(term)))
                .thenComparing(term -> terms.coefficient(term).isCrisp())
                .thenComparing(term -> terms.coefficient(term).d() < 0)
                .thenComparing(term -> term))
        .map(term -> model.variables().get(terms.variable(term)))
        .map(Variable::name);
  }

  private static boolean standsAlone(Constraint row, int variable) {
    return List.of(row.left(), row.right()).stream()
        .anyMatch(side -> side.size() == 1 && side.variable(0) == variable && side.isCrisp());
  }
}
