package org.fuzzyplex.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fuzzyplex.internal.context.Choices;
import org.fuzzyplex.internal.context.PluginPick;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.context.Warnings;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.method.NamedCompromise;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.internal.option.Spec;
import org.fuzzyplex.internal.reading.ParameterEffects;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.plugin.Plugins;

/** The user's method, or the default one, with the checks that it suits the model and choices. */
final class ChosenMethod {
  private final Plugins plugins;
  private final String id;
  private final String label;
  private final Method method;
  private final NamedCompromise compromise;

  ChosenMethod(FuzzyModel model, Choices choices, Plugins plugins) {
    this.plugins = plugins;
    PluginPick<Method> pick =
        choices.method != null
            ? choices.method
            : PluginPick.byId(defaultFor(model, choices.preferences.compromise() != null));
    NamedPlugin<Method> loaded = pick.load("method", plugins::method);
    label = loaded.label();
    method = loaded.instance();
    id = pick.instance() != null ? label : Spec.parse("method", label).id();
    compromise = NamedCompromise.of(choices);
  }

  private static String defaultFor(FuzzyModel model, boolean withCompromise) {
    boolean tolerances = false;
    boolean equationsOnly = model.objectives().isEmpty();
    for (Constraint row : model.constraints()) {
      tolerances |= row.tolerance().isPresent();
      equationsOnly &= row.relation() == Relation.EQUAL;
    }
    if (model.has(Variable.Kind.FUZZY)) {
      return equationsOnly && !withCompromise ? "linear-system" : "kumar";
    }
    return tolerances && !withCompromise ? "werners" : "ranking";
  }

  String id() {
    return id;
  }

  /** Returns its id and options as they were given. */
  String label() {
    return label;
  }

  /** Refuses a model or a compromise that the method does not take. */
  void check(SolveContext context) {
    FuzzyModel model = context.model();
    for (Variable variable : model.variables()) {
      if (variable.kind() == Variable.Kind.FUZZY && !method.takesFuzzyVariables()) {
        throw new InputException(
            "%s needs crisp variables, but %s is fuzzy; %s take fuzzy ones"
                .formatted(id, variable.name(), those(Method::takesFuzzyVariables)));
      }
    }
    if (!compromise.isDefault() && !method.takesCompromise()) {
      throw new InputException(
          "%s does not take the compromise %s; %s do"
              .formatted(id, compromise.id(), those(Method::takesCompromise)));
    }
    context.choices().preferences.check(model);
    if (!model.parameters().isEmpty() && !method.usesParameters()) {
      ParameterEffects.refuseOpposed(model, id);
    }
  }

  Solution solve(SolveContext context) {
    return MethodCall.solve(method, context);
  }

  FuzzyModel crispModel(SolveContext context) {
    if (!compromise.isDefault()) {
      throw new InputException(
          "the compromise %s takes several crisp programs, so there is no single one to give"
              .formatted(compromise.id()));
    }
    String example =
        context.model().has(Variable.Kind.FUZZY) ? "kumar" : "ranking or verdegay:levels=0.5";
    return MethodCall.crispModel(method, context)
        .orElseThrow(
            () ->
                new InputException(
                    label
                        + " does not come down to exactly one crisp program; choose a method that"
                        + " does, such as "
                        + example));
  }

  /** Warns of what the method and the compromise leave unused. */
  void addWarningsTo(Warnings warnings, SolveContext context) {
    Optional<String> tolerances = context.ranks().traits().tolerances();
    if (tolerances.isPresent() && !method.usesTolerances() && !compromise.balancesGoals()) {
      warnings.unused(
          "%s does not use %s; %s use tolerances, as does a compromise such as max-min"
              .formatted(id, tolerances.get(), those(Method::usesTolerances)));
    }
    if (method.takesFuzzyVariables() && !context.model().has(Variable.Kind.FUZZY)) {
      warnings.unused(
          id
              + " is a method for fuzzy variables, but the model has none; list them in a Fuzzy"
              + " section, or give --fuzzy-variables");
    }
    if (!compromise.balancesGoals() && context.choices().preferences.hasGoals()) {
      warnings.unused(
          "weights and goals are not used by the compromise %s, but only by one such as max-min"
              .formatted(compromise.id()));
    }
  }

  /** Lists the methods that have a trait, of those that can be asked without giving an option. */
  private String those(Predicate<Method> trait) {
    List<String> ids = new ArrayList<>();
    for (Description each : plugins.methods()) {
      try {
        if (trait.test(plugins.method(each.id()))) {
          ids.add(each.id());
        }
      } catch (InputException | PluginException unavailable) {
        // It cannot be suggested as it stands.
      }
    }
    return Phrases.list(ids, ids.size());
  }
}
