package org.fuzzyplex.compare;

import java.util.Objects;
import java.util.function.UnaryOperator;
import org.fuzzyplex.Settings;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * A method, compromise, ranking or backend to try, given by its id or as an instance.
 *
 * @param name its id and options as given, or the name that results give the instance
 * @param choose how to choose it in a run's settings
 */
record PluginChoice(String name, UnaryOperator<Settings> choose, @Nullable Object instance) {
  PluginChoice {
    Objects.requireNonNull(name);
  }

  static PluginChoice method(String spec) {
    return new PluginChoice(spec, settings -> settings.withMethod(spec), null);
  }

  static PluginChoice method(Method instance) {
    UnaryOperator<Settings> choose = settings -> settings.withMethod(instance);
    return new PluginChoice(
        choose.apply(Settings.defaults()).method().orElseThrow(), choose, instance);
  }

  static PluginChoice compromise(String spec) {
    return new PluginChoice(spec, settings -> settings.withCompromise(spec), null);
  }

  static PluginChoice ranking(String spec) {
    return new PluginChoice(spec, settings -> settings.withRanking(spec), null);
  }

  static PluginChoice ranking(Ranking instance) {
    UnaryOperator<Settings> choose = settings -> settings.withRanking(instance);
    return new PluginChoice(
        choose.apply(Settings.defaults()).ranking().orElseThrow(), choose, instance);
  }

  static PluginChoice solver(String spec) {
    return new PluginChoice(spec, settings -> settings.withSolver(spec), null);
  }

  static PluginChoice solver(Solver instance) {
    UnaryOperator<Settings> choose = settings -> settings.withSolver(instance);
    return new PluginChoice(
        choose.apply(Settings.defaults()).solver().orElseThrow(), choose, instance);
  }
}
