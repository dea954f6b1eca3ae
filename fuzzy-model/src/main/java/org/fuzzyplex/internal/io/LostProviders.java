package org.fuzzyplex.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.text.Phrases;

/**
 * Finds the project's own providers that are on the class path, but in no list of providers. That
 * is what shading does: several jars have a list of one name, and unless the lists are merged, all
 * but one are lost without a word.
 */
public final class LostProviders {
  /** One provider class of each artifact, by name, since the core compiles against none of them. */
  private record Own(String contract, String artifact, String provider) {}

  private static final List<Own> OWN =
      List.of(
          new Own("RankingProvider", "ranking-impls", "org.fuzzyplex.ranking.builtin.Yager"),
          new Own("MethodProvider", "method-impls", "org.fuzzyplex.method.builtin.Robust"),
          new Own("SolverProvider", "solver-simplex", "org.fuzzyplex.simplex.SimplexProvider"),
          new Own(
              "SolverProvider",
              "solver-ortools",
              "org.fuzzyplex.internal.ortools.OrToolsProvider$Scip"),
          new Own("FormatProvider", "formats-tables", "org.fuzzyplex.tables.internal.TableFormat"),
          new Own(
              "FormatProvider",
              "formats-mathprog",
              "org.fuzzyplex.mathprog.internal.MathProgFormat"),
          new Own(
              "FormatProvider",
              "formats-solver-sheets",
              "org.fuzzyplex.solversheets.internal.SolverSheetFormat"));

  private LostProviders() {}

  /**
   * Returns what to do, in one line, if the loader holds an artifact of the contract whose
   * providers were not found.
   */
  public static Optional<String> advice(Class<?> contract, ClassLoader loader, List<?> found) {
    List<String> lost = new ArrayList<>();
    for (Own own : OWN) {
      if (own.contract.equals(contract.getSimpleName())
          && !holds(found, own.provider)
          && loader.getResource(own.provider.replace('.', '/') + ".class") != null) {
        lost.add(own.artifact);
      }
    }
    if (lost.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "the classes of "
            + Phrases.list(lost)
            + " are present, but META-INF/services/"
            + contract.getName()
            + " does not list them; a shaded jar must merge its service files, with Maven's"
            + " ServicesResourceTransformer or Gradle's mergeServiceFiles()");
  }

  private static boolean holds(List<?> providers, String className) {
    for (Object provider : providers) {
      if (provider.getClass().getName().equals(className)) {
        return true;
      }
    }
    return false;
  }
}
