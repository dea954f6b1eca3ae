package org.fuzzyplex;

import java.util.List;
import java.util.Objects;
import org.fuzzyplex.internal.context.Choices;
import org.fuzzyplex.internal.context.PluginPick;
import org.fuzzyplex.internal.method.NamedCompromise;
import org.fuzzyplex.internal.run.SolveRun;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.result.Result;

/**
 * Solves fuzzy linear programs by composing a method, a ranking and a backend. It is immutable and
 * safe to share between threads.
 *
 * <pre>{@code
 * FuzzyModel model = ModelFiles.read(Path.of("furniture.flp"));
 * Result result = Fuzzyplex.create().solve(model, Settings.defaults().withRanking("cog"));
 * double tables = result.value("tables");
 * }</pre>
 *
 * <p>Infeasible, unbounded, a limit reached and a failed backend are statuses of the result, not
 * exceptions. Interrupting the thread ends a solve as a time limit does, and leaves it interrupted.
 */
public final class Fuzzyplex {
  private final Plugins plugins;

  private Fuzzyplex(Plugins plugins) {
    this.plugins = Objects.requireNonNull(plugins);
  }

  /** Returns an instance with the plugins on the class path and the module path. */
  public static Fuzzyplex create() {
    return new Fuzzyplex(Plugins.load());
  }

  /** Returns an instance with these plugins. */
  public static Fuzzyplex with(Plugins plugins) {
    return new Fuzzyplex(plugins);
  }

  /** Returns the rankings, backends and methods that can be chosen by id. */
  public Plugins plugins() {
    return plugins;
  }

  /** Returns the methods that can be chosen by id, with their options. */
  public List<Description> methods() {
    return plugins.methods();
  }

  /** Returns the compromises that can be chosen by id, with their options. */
  public List<Description> compromises() {
    return NamedCompromise.descriptions();
  }

  /** Solves a model with the {@linkplain Settings#defaults default settings}. */
  public Result solve(FuzzyModel model) {
    return solve(model, Settings.defaults());
  }

  /**
   * Solves a model.
   *
   * @throws InputException if an id or option is wrong, or the method, ranking or backend does not
   *     apply to the model
   * @throws PluginException if a plugin cannot be loaded, a method throws, or a ranking throws or
   *     returns NaN
   */
  public Result solve(FuzzyModel model, Settings settings) {
    return new SolveRun(model, settings.choices(), plugins).result();
  }

  /**
   * Returns the crisp program that {@link #solve} would give to the backend, as a model whose
   * numbers are all crisp. Its warnings are those of the rewrite. Nothing is solved.
   *
   * @throws InputException as {@link #solve} does, and if the method does not come down to exactly
   *     one crisp program
   */
  public FuzzyModel crispModel(FuzzyModel model, Settings settings) {
    return new SolveRun(model, settings.choices(), plugins).crispModel();
  }

  /**
   * Looks up the ids and options in the settings, so that a mistake shows before a model is read.
   *
   * @throws InputException if an id or option is wrong
   * @throws PluginException if a chosen plugin cannot be loaded
   */
  public void check(Settings settings) {
    Choices choices = settings.choices();
    try {
      PluginPick.loadIfAny(choices.method, "method", plugins::method);
      NamedCompromise.of(choices);
      PluginPick.loadIfAny(choices.ranking, "ranking", plugins::ranking);
      PluginPick.loadIfAny(choices.rowRanking, "ranking", plugins::ranking);
      PluginPick.loadIfAny(choices.solver, "solver", plugins::solver);
    } catch (InputException wrong) {
      new MisplacedIdHints(this).refuse(settings);
      throw wrong;
    }
  }

  @Override
  public String toString() {
    return "Fuzzyplex with " + plugins;
  }
}
