package org.fuzzyplex.internal.extension;

import java.util.Optional;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.context.rank.SharedParameters;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.evaluate.Solution;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Variable;

/**
 * A plugin's method, as the core calls its own.
 *
 * @param id its id, or the name of an instance
 * @param plugin the method, which already has its options
 */
public record PluginMethod(String id, Method plugin)
    implements org.fuzzyplex.internal.method.Method {
  @Override
  public String description() {
    return plugin.toString();
  }

  @Override
  public boolean takesFuzzyVariables() {
    return plugin.takesFuzzyVariables();
  }

  @Override
  public boolean usesTolerances() {
    return plugin.usesTolerances();
  }

  @Override
  public Solution solve(SolveContext context) {
    PluginContext offered = offer(context);
    try {
      return PluginResult.unwrap(plugin.solve(offered));
    } catch (InputException refusal) {
      throw refusal;
    } catch (RuntimeException fault) {
      // A method need not expect a limit, and may ask a solve that was cut short for its plan.
      if (offered.wasCutShort()) {
        return Solution.of(context.stopped());
      }
      throw fault;
    }
  }

  @Override
  public Optional<CrispProgram> crispProgram(SolveContext context) {
    return plugin
        .crispModel(offer(context))
        .map(crisp -> new CrispImport(context.model(), crisp).program());
  }

  /** With fuzzy variables, every method gets this warning from the run itself. */
  private PluginContext offer(SolveContext context) {
    if (!plugin.usesParameters() && !context.model().has(Variable.Kind.FUZZY)) {
      context.treatsAsIndependent(
          SharedParameters.of(context.model()), "its plan may not be the best");
    }
    return new PluginContext(context);
  }
}
