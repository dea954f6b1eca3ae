package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.Sense;

/**
 * One test in an order of fuzzy numbers.
 *
 * @param reversed whether the number with the smaller measure counts as the greater
 */
record Criterion(Measure measure, boolean reversed) {
  private static final List<Measure> NAMED =
      List.of(Measure.LOWER, Measure.MODE, Measure.UPPER, Measure.WIDTH, Measure.MIDRANGE);

  /** Stands for the run's own ranking, which unlike an id in the list can have options. */
  private static final String CHOSEN_RANKING = "ranking";

  /**
   * Reads a list such as {@code mode,-width,yager}.
   *
   * @throws InputException for a criterion that is unknown, repeated or not linear
   */
  static List<Criterion> parse(SolveContext context, List<String> items, boolean triangles) {
    List<Criterion> criteria = new ArrayList<>();
    Set<String> seen = new TreeSet<>();
    for (String item : items) {
      boolean reversed = item.startsWith("-") || item.startsWith("−");
      String name = item.substring(reversed ? 1 : 0).strip().toLowerCase(Locale.ROOT);
      if (name.isEmpty() || !seen.add(name)) {
        String fault = name.isEmpty() ? "has an empty item" : "names " + name + " twice";
        throw new InputException("option criteria of method " + context.method() + " " + fault);
      }
      criteria.add(new Criterion(measure(context, name, triangles), reversed));
    }
    return criteria;
  }

  /** Returns the direction that improves this criterion, for an objective of that sense. */
  Sense in(Sense sense) {
    if (!reversed) {
      return sense;
    }
    return sense == Sense.MAXIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE;
  }

  private static Measure measure(SolveContext context, String name, boolean triangles) {
    for (Measure measure : NAMED) {
      if (measure.name().equals(name)) {
        return measure;
      }
    }
    Ranker ranker;
    try {
      ranker =
          name.equals(CHOSEN_RANKING)
              ? context.ranks().forObjectives()
              : context.ranks().named(name);
    } catch (InputException unknown) {
      List<String> names = NAMED.stream().map(Measure::name).toList();
      String hint = Suggestions.hint(name, names);
      throw new InputException(
          "a criterion is %s or a linear ranking, but '%s' is none of them%s"
              .formatted(
                  String.join(", ", names),
                  name,
                  hint.isEmpty() ? " (" + unknown.getMessage() + ")" : hint),
          unknown);
    }
    return Measure.of(ranker, context.method(), triangles);
  }
}
