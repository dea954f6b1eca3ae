package org.fuzzyplex.internal.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.solver.Sense;

/**
 * Several objectives as Gurobi and CPLEX write them, in LP and in MPS. A higher priority comes
 * first, and objectives of one priority are summed with their weights.
 */
public final class WeightedObjectives {
  /** The absolute tolerance that Gurobi writes when its user has set none. */
  private static final double DEFAULT_TOLERANCE = 1e-6;

  /** One objective, with how far it may fall short of its optimum for the sake of later ones. */
  public record Part(
      DraftRow row, double priority, double weight, double absolute, double relative) {}

  private final ModelDraft draft;
  private final NavigableMap<Double, List<Part>> byPriority =
      new TreeMap<>(Comparator.reverseOrder());

  public WeightedObjectives(ModelDraft draft) {
    this.draft = draft;
  }

  /** Takes a row of the draft that has no sense and no relation, and so would be dropped. */
  public void add(Part part) {
    byPriority.computeIfAbsent(part.priority, priority -> new ArrayList<>()).add(part);
  }

  public List<DraftRow> rows() {
    return byPriority.values().stream().flatMap(List::stream).map(Part::row).toList();
  }

  /** Adds one objective to the draft for each priority. */
  public void finish(Sense sense) {
    rows().forEach(draft::forgetRow);
    byPriority.forEach(
        (priority, parts) -> {
          add(parts, sense);
          if (priority > byPriority.lastKey()) {
            parts.forEach(this::refuseTolerance);
          }
        });
  }

  private void add(List<Part> parts, Sense sense) {
    Part first = parts.get(0);
    String name =
        parts.stream()
            .map(part -> part.row.name)
            .filter(label -> !label.isEmpty())
            .collect(Collectors.joining("+"));
    DraftRow objective = draft.addRow(name, first.row.place);
    if (parts.size() == 1 && first.weight != 0) {
      // Alone, a weight only decides the direction, and the value stays in its own units.
      objective.left = first.row.left;
      boolean maximum = (sense == Sense.MAXIMIZE) == (first.weight > 0);
      objective.sense = maximum ? Sense.MAXIMIZE : Sense.MINIMIZE;
      return;
    }
    objective.sense = sense;
    for (Part part : parts) {
      try {
        addWeighted(part, objective.left);
      } catch (InputException | IllegalArgumentException overflow) {
        throw part.row.place.error(overflow);
      }
    }
  }

  private static void addWeighted(Part part, Sum into) {
    // A sum shows its terms only once it is part of a model.
    FuzzyModel alone = FuzzyModel.builder().minimize("part", part.row.left).build();
    Expression terms = alone.objectives().get(0).expression();
    for (int term = 0; term < terms.size(); term++) {
      String variable = alone.variables().get(terms.variable(term)).name();
      into.plus(terms.quantity(term).times(part.weight), variable);
    }
    into.plus(terms.constantQuantity().times(part.weight));
  }

  private void refuseTolerance(Part part) {
    if (part.absolute > DEFAULT_TOLERANCE || part.relative > 0) {
      throw part.row.place.error(
          Excerpts.of(part.row.name)
              + " may fall short by its AbsTol or RelTol, which is not supported; set them to 0,"
              + " and trade the objectives off with --compromise");
    }
  }
}
