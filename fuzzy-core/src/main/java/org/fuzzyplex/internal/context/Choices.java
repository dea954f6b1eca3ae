package org.fuzzyplex.internal.context;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.fuzzyplex.internal.crisp.StartingPoint;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.model.GivenPlan;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * What the user chose, as {@code Settings} holds it. A field changes only in a fresh {@link #copy},
 * before anyone else can see it. Null means the default.
 */
public final class Choices implements Cloneable {
  public @Nullable PluginPick<Method> method;
  public @Nullable PluginPick<Ranking> ranking;
  public @Nullable PluginPick<Ranking> rowRanking;
  public @Nullable PluginPick<Solver> solver;
  public Preferences preferences = Preferences.NONE;
  public @Nullable Duration timeLimit;
  public double gap;
  public @Nullable StartingPoint start;
  public @Nullable GivenPlan plan;
  public List<String> relaxed = List.of();
  public boolean steps;
  public boolean sensitivity;
  public boolean statistics;
  public @Nullable Consumer<String> progress;

  /** Returns the same choices, to be changed. */
  public Choices copy() {
    try {
      return (Choices) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
