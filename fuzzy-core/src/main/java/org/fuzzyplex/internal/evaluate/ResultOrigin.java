package org.fuzzyplex.internal.evaluate;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.internal.crisp.StartingPoint;
import org.fuzzyplex.model.FuzzyModel;
import org.jspecify.annotations.Nullable;

/** What a result shares with the results of its levels: the model, and what solved it. */
public final class ResultOrigin {
  final FuzzyModel model;
  final String method;
  final Optional<String> compromise;
  final Optional<String> ranking;
  final Optional<String> constraintRanking;
  final Optional<String> solver;

  /** Each row's place by its name. It is built on first use, since most results never need it. */
  final Supplier<ImmutableMap<String, Integer>> rowByName = Suppliers.memoize(this::indexRows);

  /** A backend's basis can hold a copy of the whole program, so it yields to a need for memory. */
  SoftReference<@Nullable StartingPoint> start = new SoftReference<>(null);

  /** Takes the labels of the plugins that the solve used. */
  public ResultOrigin(
      FuzzyModel model,
      String method,
      Optional<String> compromise,
      Optional<String> ranking,
      Optional<String> constraintRanking,
      Optional<String> solver) {
    this.model = model;
    this.method = method;
    this.compromise = compromise;
    this.ranking = ranking;
    this.constraintRanking = constraintRanking;
    this.solver = solver;
  }

  /** Returns the origin of a crisp model that a method plugin had solved. */
  public static ResultOrigin ofCrispSolve(
      FuzzyModel crisp, String method, Optional<String> solver) {
    Optional<String> none = Optional.empty();
    return new ResultOrigin(crisp, method, none, none, none, solver);
  }

  /** Keeps where a later solve may start, and returns this. */
  public ResultOrigin keepStart(@Nullable StartingPoint point) {
    start = new SoftReference<>(point);
    return this;
  }

  private ImmutableMap<String, Integer> indexRows() {
    ImmutableMap.Builder<String, Integer> places = ImmutableMap.builder();
    for (int row = 0; row < model.constraints().size(); row++) {
      places.put(model.constraints().get(row).name(), row);
    }
    return places.buildOrThrow();
  }
}
