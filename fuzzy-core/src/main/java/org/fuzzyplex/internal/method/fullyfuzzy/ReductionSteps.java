package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.internal.method.steps.ShownSteps;
import org.fuzzyplex.internal.method.steps.TableauNumbers;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.text.Phrases;

/** Shows each stage of an {@link Elimination}: its augmented matrix, then the reduced form. */
final class ReductionSteps {

  private final SystemEquations system;
  private final ShownSteps working;

  ReductionSteps(SystemEquations system, ShownSteps working) {
    this.system = system;
    this.working = working;
  }

  void before(
      Set<LrComponent> stage,
      List<SystemEquations.Equation> equations,
      int[] unknowns,
      double[][] matrix) {
    if (equations.isEmpty() || !working.isWanted()) {
      return;
    }
    List<List<String>> table = new ArrayList<>(List.of(header("equation", unknowns)));
    for (int row = 0; row < matrix.length; row++) {
      table.add(cells(equations.get(row).name(), matrix[row], 0));
    }
    List<String> parts =
        stage.stream()
            .filter(part -> !(system.areTriangles() && part == LrComponent.CORE_UPPER))
            .map(part -> "the " + part.words(system.areTriangles()))
            .toList();
    String note = "";
    if (stage.size() > 2) {
      note = "These are reduced together, as a later equation may fix an unknown left free.";
    } else if (!stage.contains(LrComponent.CORE_LOWER) && !stage.contains(LrComponent.CORE_UPPER)) {
      note = "The cores are known by now, and their terms have moved to the right side.";
    }
    working.add("Equations for " + Phrases.list(parts), table, note);
  }

  void after(int equations, int[] unknowns, RowReduction reduction, boolean consistent) {
    if (equations == 0 || !working.isWanted()) {
      return;
    }
    List<List<String>> table = new ArrayList<>(List.of(header("row", unknowns)));
    for (int row = 0; row < equations; row++) {
      double[] entries = new double[unknowns.length + 1];
      for (int column = 0; column < entries.length && row < reduction.rank(); column++) {
        entries[column] = reduction.entry(row, column);
      }
      if (!consistent) {
        entries[unknowns.length] = row == reduction.rank() ? 1 : 0;
      }
      double largest = SystemEquations.largest(Arrays.copyOf(entries, unknowns.length));
      table.add(cells(Integer.toString(row + 1), entries, Tolerances.SHOWN_AS_EXACT * largest));
    }
    working.add("Reduced row echelon form", table, verdict(reduction, unknowns.length, consistent));
  }

  private static String verdict(RowReduction reduction, int unknowns, boolean consistent) {
    int rank = reduction.rank();
    if (!consistent) {
      return "The rank is %s, but %s with the right side: row %s says 0 = 1, so there is no solution."
          .formatted(rank, rank + 1, rank + 1);
    }
    String ranks = "The rank is " + rank + " with and without the right side, ";
    return rank == unknowns
        ? ranks + "as many as the unknowns: the last column is the only solution."
        : ranks + "which leaves " + (unknowns - rank) + " of the " + unknowns + " unknowns free.";
  }

  private List<String> header(String corner, int[] unknowns) {
    List<String> header = new ArrayList<>(List.of(corner));
    Arrays.stream(unknowns).mapToObj(system::name).forEach(header::add);
    header.add("right side");
    return header;
  }

  private static List<String> cells(String name, double[] entries, double noise) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (double entry : entries) {
      cells.add(TableauNumbers.of(Math.abs(entry) <= noise ? 0 : entry));
    }
    return cells;
  }
}
