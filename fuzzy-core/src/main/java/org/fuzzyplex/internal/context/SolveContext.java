package org.fuzzyplex.internal.context;

import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.plugin.Plugins;

/**
 * The parts of one solve, each with one job. It belongs to one thread.
 *
 * @param model the model to solve
 * @param method the method's id, for messages
 * @param choices what the user chose
 * @param plugins what can be chosen by id
 * @param ranks the user's rankings
 * @param solver solves crisp programs
 * @param warnings what is true of the whole result
 */
public record SolveContext(
    FuzzyModel model,
    String method,
    Choices choices,
    Plugins plugins,
    Rankers ranks,
    ProgramSolver solver,
    Warnings warnings) {

  /** Loads the chosen rankings and backend, and starts the clock. */
  public static SolveContext start(
      FuzzyModel model, String method, Choices choices, Plugins plugins) {
    Rankers ranks =
        new Rankers(
            model,
            PluginPick.loadIfAny(choices.ranking, "ranking", plugins::ranking),
            PluginPick.loadIfAny(choices.rowRanking, "ranking", plugins::ranking),
            plugins);
    ProgramSolver solver = new ProgramSolver(model, choices, plugins);
    return new SolveContext(model, method, choices, plugins, ranks, solver, new Warnings());
  }

  /** Returns the same solve on a rewrite of its model. */
  public SolveContext on(FuzzyModel rewritten) {
    return new SolveContext(
        rewritten, method, choices, plugins, ranks, solver.on(rewritten), warnings);
  }

  /** Returns a further solve on the same backend and clock, whose warnings are its own. */
  public SolveContext afresh(FuzzyModel other, Choices otherChoices) {
    return new SolveContext(
        other,
        method,
        otherChoices,
        plugins,
        ranks.afresh(other),
        solver.on(other),
        new Warnings());
  }

  /** Returns the most important objective, and refuses a model that has none. */
  public Objective objective() {
    if (model.objectives().isEmpty()) {
      throw new InputException(method + " needs an objective, but the model has none");
    }
    return model.objectives().get(0);
  }
}
