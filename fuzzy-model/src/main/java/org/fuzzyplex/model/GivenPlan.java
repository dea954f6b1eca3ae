package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.function.Consumer;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * Values at which a solve holds some variables, while it optimises the rest. Immutable. {@code
 * PlanFiles.read} reads one from a table or from an earlier result.
 */
public final class GivenPlan {
  private final String name;
  private final Consumer<PlanValues> source;

  private GivenPlan(String name, Consumer<PlanValues> source) {
    this.name = checkNotNull(name);
    this.source = checkNotNull(source);
  }

  /** Returns the plan with these values, by the variables' names. Results call it by the name. */
  public static GivenPlan of(String name, Map<String, ? extends Number> values) {
    Map<String, Number> copy = ImmutableMap.copyOf(values);
    return new GivenPlan(
        name,
        plan ->
            copy.forEach((key, value) -> plan.put(key, FuzzyNumber.crisp(value.doubleValue()))));
  }

  /** Returns a plan whose source fills in its values, once the model is known. */
  public static GivenPlan from(String name, Consumer<PlanValues> source) {
    return new GivenPlan(name, source);
  }

  /** Returns what results call it. */
  public String name() {
    return name;
  }

  /**
   * Returns its values for the variables of a model.
   *
   * @throws InputException if a variable is unknown or repeated, or cannot take its value
   */
  public PlanValues valuesFor(FuzzyModel model) {
    PlanValues values = new PlanValues(checkNotNull(model));
    source.accept(values);
    return values;
  }

  @Override
  public String toString() {
    return name;
  }
}
