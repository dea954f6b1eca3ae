package org.fuzzyplex.internal.run;

import java.util.List;
import org.fuzzyplex.internal.compromise.LeastRepair;
import org.fuzzyplex.internal.context.Choices;
import org.fuzzyplex.internal.context.Ranker;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.context.Warnings;
import org.fuzzyplex.internal.evaluate.BrokenRows;
import org.fuzzyplex.internal.evaluate.FinalResult;
import org.fuzzyplex.internal.evaluate.OwnFigures;
import org.fuzzyplex.internal.evaluate.ScriptView;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.rewrite.BalancedGrid;
import org.fuzzyplex.internal.rewrite.HeldVariables;
import org.fuzzyplex.internal.rewrite.Rewrite;
import org.fuzzyplex.internal.rewrite.WholeAssignments;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.Warning;
import org.jspecify.annotations.Nullable;

/** Takes one model through its rewrites and one method, and adds what every result has. */
public final class SolveRun {
  private final FuzzyModel model;
  private final ChosenMethod method;
  private final @Nullable HeldVariables held;
  private SolveContext context;

  /**
   * Loads the plugins, and starts the clock.
   *
   * @throws InputException if the choices do not suit each other or the model
   */
  public SolveRun(FuzzyModel model, Choices choices, Plugins plugins) {
    this.model = model;
    method = new ChosenMethod(model, choices, plugins);
    context = SolveContext.start(model, method.id(), choices, plugins);
    method.check(context);
    held = choices.plan == null ? null : new HeldVariables(model, choices.plan);
  }

  /** Solves the model. */
  public Result result() {
    Rewrite rewrite = withPlan(BalancedGrid.of(context));
    Solution found = solve(rewrite);
    if (WholeAssignments.isRelaxed(model) && !WholeAssignments.isWhole(found)) {
      context = context.afresh(model, context.choices());
      rewrite = withPlan(WholeAssignments.binary(model));
      found = solve(rewrite);
    }
    MeasuredSlopes.addTo(found, context.on(rewrite.model()), method::solve);
    Warnings warnings = new Warnings();
    if (held != null) {
      held.addWarningsTo(warnings, found);
    }
    BrokenRows.warn(model, found, warnings);
    if (!model.reported().isEmpty() || model.script().isPresent()) {
      answerModel(found, warnings);
    }
    for (Solution part : found.parts()) {
      // The search for a conflict belongs within the time limit.
      part.conflict.members();
      // A run over levels has already passed on those of each level.
      if (part == found || part.level.isEmpty()) {
        context.warnings().addAll(part.warnings);
      }
    }

    found.solveTime = context.solver().solveTime();
    found.savedPlan = SavedPlanCheck.of(context, found).orElse(null);
    return FinalResult.of(context, method.label(), found, allWarnings(warnings));
  }

  /** Gives each plan the figures that the model reports, and runs the model's checks on it. */
  private void answerModel(Solution found, Warnings warnings) {
    // A ranker of its own leaves the result's account of what the method used as it is.
    Ranker ranker = context.afresh(model, context.choices()).ranks().forObjectives();
    found.editParts(
        part -> {
          if (part.hasPlan()) {
            part.reported = OwnFigures.of(model, part, ranker, warnings);
            part.scriptView = model.script().isEmpty() ? null : new ScriptView(model, part, ranker);
          }
        });
    for (Solution part : found.parts()) {
      if (part.scriptView != null) {
        model.script().orElseThrow().check(part.scriptView).forEach(warnings::aboutPlan);
      }
    }
  }

  /** Returns the method's one crisp program as a model, which carries the warnings. */
  public FuzzyModel crispModel() {
    FuzzyModel crisp = method.crispModel(context.on(withPlan(BalancedGrid.of(context)).model()));
    // Nothing is solved, so any added row makes an assignment binary.
    if (WholeAssignments.isRelaxed(model)
        && crisp.constraints().size() > model.constraints().size()) {
      context = context.afresh(model, context.choices());
      crisp = method.crispModel(context.on(withPlan(WholeAssignments.binary(model)).model()));
    }
    List<Warning> warnings = allWarnings(new Warnings());
    if (warnings.isEmpty()) {
      return crisp;
    }
    ModelBuilder warned = crisp.toBuilder();
    warnings.forEach(warning -> warned.warning(warning.text()));
    return warned.build();
  }

  private Solution solve(Rewrite rewrite) {
    SolveContext rewritten = context.on(rewrite.model());
    return rewrite.back().apply(LeastRepair.solve(rewritten, () -> method.solve(rewritten)));
  }

  private Rewrite withPlan(Rewrite first) {
    return held == null ? first : first.then(held::rewrite);
  }

  private List<Warning> allWarnings(Warnings warnings) {
    model.warnings().forEach(text -> warnings.add(Warning.Kind.INPUT, text));
    method.addWarningsTo(warnings, context);
    context.ranks().addWarningsTo(warnings, context.method());
    warnings.addAll(context.warnings());
    context.solver().addWarningsTo(warnings);
    return warnings.toList();
  }
}
