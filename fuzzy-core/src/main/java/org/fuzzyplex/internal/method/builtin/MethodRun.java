package org.fuzzyplex.internal.method.builtin;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.internal.context.Preferences;
import org.fuzzyplex.internal.context.ResolvedSettings;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.context.rank.SharedParameters;
import org.fuzzyplex.internal.crisp.CrispExport;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.BrokenRows;
import org.fuzzyplex.internal.evaluate.FinalResult;
import org.fuzzyplex.internal.evaluate.Marginals;
import org.fuzzyplex.internal.evaluate.ResultOrigin;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.Method;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.method.NamedCompromise;
import org.fuzzyplex.internal.option.Spec;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.result.Result;

/**
 * Takes one model through one method, and adds what every result has: labels, warnings and time.
 */
public final class MethodRun {
  private final MethodCall call;
  private final SolveContext context;
  private final NamedCompromise compromise;

  /** Starts the clock. Refuses fuzzy variables for a method that does not take them. */
  public MethodRun(FuzzyModel model, MethodCall call, ResolvedSettings settings, Plugins plugins) {
    this.call = call;
    context = new SolveContext(model, call.method().id(), call.options(), settings, plugins);
    if (!call.method().takesFuzzyVariables()) {
      requireCrispVariables();
    } else if (model.has(Variable.Kind.FUZZY)) {
      context.treatsAsIndependent(SharedParameters.of(model), "fuzzy values may be too wide");
    } else {
      context.warn(
          context.method()
              + " is a method for fuzzy variables, but the model has none; list them in a Fuzzy"
              + " section, or give --fuzzy-variables");
    }
    compromise = NamedCompromise.of(context);
    checkPreferences();
  }

  /** Runs the method to its end. */
  public Result result() {
    Solution found = call.method().solve(context);
    found.warnings().forEach(context::warn);
    Marginals.explainAbsence(context, found);
    if (context.preferences().wantsFront()) {
      found.addFront();
    }
    ResultOrigin origin =
        new ResultOrigin(
            context.model(),
            call.label(),
            Optional.ofNullable(context.preferences().compromise())
                .map(text -> Spec.parse("compromise", text).toString()),
            context.rankingLabel(),
            context.rowRankingLabel(),
            context.solverLabel());
    List<String> warnings = new ArrayList<>();
    BrokenRows.warning(context, found).ifPresent(warnings::add);
    warnings.addAll(warnings());
    return new FinalResult(
        origin.keepStart(context.firstEnd()),
        found.solveTime(context.solveTime()),
        List.copyOf(warnings));
  }

  /** Returns the method's one crisp program as a model, which carries the warnings. */
  public FuzzyModel crispModel() {
    Optional<CrispProgram> program = call.method().crispProgram(context);
    if (program.isEmpty() && compromise != NamedCompromise.PRIORITY) {
      throw new InputException(
          "the compromise "
              + compromise.id()
              + " takes several crisp programs, so there is no single one to give");
    }
    if (program.isEmpty()) {
      throw new InputException(
          call.label()
              + " does not come down to exactly one crisp program; choose a method that does,"
              + " such as "
              + (context.model().has(Variable.Kind.FUZZY)
                  ? "kumar"
                  : "ranking or verdegay:levels=0.5"));
    }
    return CrispExport.toModel(program.get(), warnings());
  }

  private List<String> warnings() {
    Set<String> all = new LinkedHashSet<>(context.model().warnings());
    if (!call.method().usesTolerances()
        && !compromise.balancesGoals()
        && context.traits().hasTolerances()) {
      all.add(
          context.method()
              + " does not use "
              + context.traits().tolerances().orElseThrow()
              + "; "
              + Methods.listOf(Method::usesTolerances)
              + " use tolerances, as does a compromise such as max-min");
    }
    all.addAll(context.warnings());
    return List.copyOf(all);
  }

  private void checkPreferences() {
    if (compromise != NamedCompromise.PRIORITY && !call.method().takesCompromise()) {
      throw new InputException(
          context.method()
              + " does not take the compromise "
              + compromise.id()
              + "; "
              + Methods.listOf(Method::takesCompromise)
              + " do");
    }
    Preferences preferences = context.preferences();
    preferences.check(context.model());
    if (!compromise.balancesGoals()
        && !(preferences.weights().isEmpty() && preferences.ranges().isEmpty())) {
      context.warn(
          "weights and goals are not used by the compromise "
              + compromise.id()
              + ", but only by one such as max-min");
    }
  }

  private void requireCrispVariables() {
    for (Variable variable : context.model().variables()) {
      if (variable.kind() == Variable.Kind.FUZZY) {
        throw new InputException(
            context.method()
                + " needs crisp variables, but "
                + variable.name()
                + " is fuzzy; "
                + Methods.listOf(Method::takesFuzzyVariables)
                + " take fuzzy ones");
      }
    }
  }
}
