package org.fuzzyplex.method.conformance;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.solver.conformance.Outcome;
import org.fuzzyplex.solver.conformance.Outcome.Verdict;

/**
 * Tests whether a method keeps its contract. A method may refuse any kind of model, which skips the
 * check, but it must take some kind. Later releases may add checks.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().withMethod("robust:optimality=0.5:penalty=2");
 * MethodConformance.run(Fuzzyplex.create(), settings).forEach(System.out::println);
 * }</pre>
 */
public final class MethodConformance {
  private MethodConformance() {}

  /**
   * Runs every check on the method that the settings choose. The known answers assume a ranking
   * that keeps crisp numbers, as the default does.
   *
   * @throws InputException if an id or an option is wrong
   */
  public static List<Outcome> run(Fuzzyplex fuzzyplex, Settings settings) {
    fuzzyplex.check(settings);
    List<Outcome> outcomes = new ArrayList<>();
    new MethodChecks(fuzzyplex, settings)
        .all()
        .forEach((name, check) -> outcomes.add(run(name, check)));
    if (outcomes.stream().allMatch(outcome -> outcome.verdict() == Verdict.SKIPPED)) {
      outcomes.add(Outcome.of("takes some model", Verdict.FAILED, "it refused them all"));
    }
    return List.copyOf(outcomes);
  }

  private static Outcome run(String name, Runnable check) {
    try {
      check.run();
      return Outcome.of(name, Verdict.PASSED, "");
    } catch (InputException refusal) {
      return Outcome.of(name, Verdict.SKIPPED, String.valueOf(refusal.getMessage()));
    } catch (MethodChecks.Breach | PluginException fault) {
      return Outcome.of(name, Verdict.FAILED, String.valueOf(fault.getMessage()));
    } catch (RuntimeException fault) {
      return Outcome.of(name, Verdict.FAILED, "it threw " + fault);
    }
  }
}
