package org.fuzzyplex.internal.context.rank;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;

/**
 * Finds the fuzzy parameters that stand in more than one entry. A method that reads each entry on
 * its own loses the tie between those entries, and says so.
 */
public final class SharedParameters {
  private SharedParameters() {}

  /** Returns a model's shared parameters, in time linear in its size, or at once if it has none. */
  public static Set<Parameter> of(FuzzyModel model) {
    if (model.parameters().isEmpty()) {
      return Set.of();
    }
    List<Quantity> entries = objectiveEntries(model);
    entries.addAll(rowEntries(model));
    Set<Parameter> seen = new HashSet<>();
    Set<Parameter> shared = new LinkedHashSet<>();
    for (Quantity entry : entries) {
      for (int index = 0; index < entry.parameterCount(); index++) {
        Parameter parameter = entry.parameter(index);
        if (!parameter.value().isCrisp() && !seen.add(parameter)) {
          shared.add(parameter);
        }
      }
    }
    return shared;
  }

  /** Returns the warning that a reader takes these parameters' entries apart. */
  public static String warning(
      String reader, Collection<Parameter> parameters, String consequence) {
    return reader
        + " treats the entries of the parameter"
        + (parameters.size() == 1 ? " " : "s ")
        + Phrases.list(parameters.stream().map(Parameter::name).toList())
        + " as independent, so "
        + consequence;
  }

  /** Returns the objectives' entries that hold a parameter. */
  static List<Quantity> objectiveEntries(FuzzyModel model) {
    List<Quantity> entries = new ArrayList<>();
    model.objectives().forEach(objective -> collect(objective.expression(), entries));
    return entries;
  }

  /** Returns the rows' entries that hold a parameter, as they were written. */
  private static List<Quantity> rowEntries(FuzzyModel model) {
    List<Quantity> entries = new ArrayList<>();
    for (Constraint row : model.constraints()) {
      collect(row.left(), entries);
      collect(row.right(), entries);
      row.floorQuantity().ifPresent(floor -> collect(floor, entries));
    }
    return entries;
  }

  /** Returns the same once each row's terms are on the left and its constants on the right. */
  static List<Quantity> gatheredRowEntries(FuzzyModel model) {
    List<Quantity> entries = new ArrayList<>();
    for (Constraint row : model.constraints()) {
      if (row.hasParameters()) {
        collect(row.terms(), entries);
        row.lowerQuantity().ifPresent(bound -> collect(bound, entries));
        row.upperQuantity().ifPresent(bound -> collect(bound, entries));
      }
    }
    return entries;
  }

  private static void collect(Expression expression, List<Quantity> entries) {
    if (expression.hasParameters()) {
      for (int term = 0; term < expression.size(); term++) {
        collect(expression.quantity(term), entries);
      }
      collect(expression.constantQuantity(), entries);
    }
  }

  private static void collect(Quantity entry, List<Quantity> entries) {
    if (entry.parameterCount() > 0) {
      entries.add(entry);
    }
  }
}
