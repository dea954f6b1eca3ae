package org.fuzzyplex.internal.context;

import com.google.common.base.Verify;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * A coefficient or a constant of a model, as it was written.
 *
 * @param index the place of its objective or its row in the model
 * @param variable the place of its variable, or {@link #CONSTANT}
 */
public record ModelEntry(Side side, int index, int variable, Quantity quantity) {
  /** The variable of an entry that has none. */
  public static final int CONSTANT = -1;

  /** Where an entry stands. A range has its terms on the left, and its upper end on the right. */
  public enum Side {
    OBJECTIVE,
    LEFT,
    RIGHT,
    LOWER_END
  }

  /** Returns every entry, in the order in which {@link FuzzyModel#withEntries} visits them. */
  public static List<ModelEntry> allOf(FuzzyModel model) {
    List<ModelEntry> entries = new ArrayList<>();
    for (int index = 0; index < model.objectives().size(); index++) {
      collect(Side.OBJECTIVE, index, model.objectives().get(index).expression(), entries);
    }
    for (int index = 0; index < model.constraints().size(); index++) {
      Constraint row = model.constraints().get(index);
      collect(Side.LEFT, index, row.left(), entries);
      collect(Side.RIGHT, index, row.right(), entries);
      if (row.floorQuantity().isPresent()) {
        entries.add(new ModelEntry(Side.LOWER_END, index, CONSTANT, row.floorQuantity().get()));
      }
    }
    return entries;
  }

  /** Returns the model with each entry replaced. */
  public static FuzzyModel replace(FuzzyModel model, Function<ModelEntry, Quantity> replacement) {
    Iterator<ModelEntry> entries = allOf(model).iterator();
    return model.withEntries(
        quantity -> {
          ModelEntry entry = entries.next();
          Verify.verify(entry.quantity.equals(quantity), "entries are visited out of order");
          return replacement.apply(entry);
        });
  }

  /**
   * Returns the model with the fuzzy literals of some entries as parameters, named as in {@code
   * ROW/COLUMN} or {@code ROW/rhs}. Each has the sign that it takes once the row's terms are on the
   * left and its constants on the right.
   */
  public static FuzzyModel withNamedLiterals(FuzzyModel model, Predicate<ModelEntry> which) {
    Set<String> taken = new HashSet<>(Lists.transform(model.parameters(), Parameter::name));
    return replace(
        model,
        entry -> {
          FuzzyNumber literal = entry.quantity.literal();
          if (literal.isCrisp() || !which.test(entry)) {
            return entry.quantity;
          }
          // A variable may be called rhs, and a quotient of parameters is named like an entry.
          String name = entry.name(model);
          while (!taken.add(name)) {
            name += "'";
          }
          int sign = entry.side == (entry.variable == CONSTANT ? Side.LEFT : Side.RIGHT) ? -1 : 1;
          List<Quantity> parts = new ArrayList<>();
          parts.add(Parameter.of(name, literal.times(sign)).times(sign));
          for (int index = 0; index < entry.quantity.parameterCount(); index++) {
            parts.add(entry.quantity.parameter(index).times(entry.quantity.factor(index)));
          }
          return Quantity.sum(parts);
        });
  }

  /** Returns the names of the fuzzy parameters and products that stand in more than one entry. */
  static Set<String> sharedParameters(FuzzyModel model) {
    Set<String> seen = new HashSet<>();
    Set<String> shared = new HashSet<>();
    for (ModelEntry entry : model.parameters().isEmpty() ? List.<ModelEntry>of() : allOf(model)) {
      for (int index = 0; index < entry.quantity.parameterCount(); index++) {
        Parameter parameter = entry.quantity.parameter(index);
        if (!parameter.value().isCrisp() && !seen.add(parameter.name())) {
          shared.add(parameter.name());
        }
      }
    }
    return shared;
  }

  /** Returns the fuzzy parameters that a quantity is made of, and that are no products. */
  public static Set<Parameter> basesOf(Quantity quantity) {
    Set<Parameter> bases = new LinkedHashSet<>();
    for (int index = 0; index < quantity.parameterCount(); index++) {
      bases.addAll(quantity.parameter(index).bases());
    }
    bases.removeIf(base -> base.value().isCrisp());
    return bases;
  }

  /** Returns whether a quantity holds a product or a quotient of parameters. */
  public static boolean hasProduct(Quantity quantity) {
    for (int index = 0; index < quantity.parameterCount(); index++) {
      if (quantity.parameter(index).isProduct()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether it stands in a row. */
  public boolean isInRow() {
    return side != Side.OBJECTIVE;
  }

  private String name(FuzzyModel model) {
    String owner =
        isInRow() ? model.constraints().get(index).name() : model.objectives().get(index).name();
    if (variable != CONSTANT) {
      return owner + "/" + model.variables().get(variable).name();
    }
    if (isInRow() && model.constraints().get(index).relation() != Relation.RANGE) {
      return owner + "/rhs";
    }
    return owner
        + (side == Side.RIGHT ? "/upper" : side == Side.LOWER_END ? "/lower" : "/constant");
  }

  private static void collect(Side side, int index, Expression sum, List<ModelEntry> entries) {
    for (int term = 0; term < sum.size(); term++) {
      entries.add(new ModelEntry(side, index, sum.variable(term), sum.quantity(term)));
    }
    entries.add(new ModelEntry(side, index, CONSTANT, sum.constantQuantity()));
  }
}
