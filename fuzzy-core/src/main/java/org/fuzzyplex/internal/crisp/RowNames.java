package org.fuzzyplex.internal.crisp;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.fuzzyplex.model.FuzzyModel;

/** Finds a model's rows by their names. */
public final class RowNames {
  private RowNames() {}

  /** Returns the place of each row in the model, in the model's order. */
  public static Map<String, Integer> places(FuzzyModel model) {
    ImmutableMap.Builder<String, Integer> places = ImmutableMap.builder();
    for (int row = 0; row < model.constraints().size(); row++) {
      places.put(model.constraints().get(row).name(), row);
    }
    return places.buildOrThrow();
  }
}
