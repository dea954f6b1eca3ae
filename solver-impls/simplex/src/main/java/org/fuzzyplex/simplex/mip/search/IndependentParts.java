package org.fuzzyplex.simplex.mip.search;

import static org.fuzzyplex.simplex.engine.Tolerances.NEGLIGIBLE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.model.DisjointSets;
import org.fuzzyplex.simplex.mip.model.Incumbent;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.Revision;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.state.Effort;
import org.fuzzyplex.simplex.mip.state.PseudoCosts;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;

/**
 * Solves the parts of a model that share no row with the rest, each on its own, since one tree for
 * all would be the product of their trees. The largest part stays for the main search. See Gamrath
 * and others, "Progress in presolving for mixed integer programming", 2015.
 */
final class IndependentParts {
  /** The work that one part may take. After a part that needs more, no larger one is tried. */
  private static final long MOST_WORK = 200 * Deadline.TICK;

  private static final class Part {
    final List<Integer> columns = new ArrayList<>();
    final List<Integer> rows = new ArrayList<>();
    int integers;
  }

  private IndependentParts() {}

  /** Returns the model with the parts that were solved fixed at their optima. */
  static Model fixed(Model model, Incumbent incumbent, Effort effort, SearchScope scope) {
    List<Part> parts = partsOf(model);
    Revision revision = new Revision(model);
    for (Part part : parts.subList(0, Math.max(0, parts.size() - 1))) {
      if (part.rows.stream().anyMatch(i -> model.rows[i].error() > NEGLIGIBLE)) {
        continue;
      }
      LinearProgram program = programOf(part, model);
      Model own = Model.of(program);
      Incumbent best = incumbent.forProgram(program, own, effort.deadline);
      Effort spent = Effort.ofHelper(effort.deadline, best);
      SearchScope brief = scope.brief(effort.deadline.work() + MOST_WORK, Long.MAX_VALUE);
      SearchStatus ending = new Search(best, spent, brief, true, new PseudoCosts(own)).run(own);
      effort.tally.iterations += spent.tally.iterations;
      if (ending != SearchStatus.COMPLETE || !best.exists()) {
        break;
      }
      best.polish();
      for (int k = 0; k < part.columns.size(); k++) {
        revision.narrow(part.columns.get(k), best.plan()[k], best.plan()[k]);
      }
      part.rows.forEach(revision::removeRow);
    }
    return revision.changes() == 0 ? model : revision.apply();
  }

  /** Returns the parts that have integers, from the fewest up. */
  private static List<Part> partsOf(Model model) {
    DisjointSets linked = new DisjointSets(model.columnCount());
    for (SparseRow row : model.rows) {
      for (int j : row.column()) {
        linked.join(row.column()[0], j);
      }
    }
    Map<Integer, Part> byMember = new LinkedHashMap<>();
    for (int j : model.integers) {
      byMember.computeIfAbsent(linked.find(j), member -> new Part()).integers++;
    }
    if (byMember.size() < 2) {
      return List.of();
    }
    Part others = new Part();
    for (int j = 0; j < model.columnCount(); j++) {
      byMember.getOrDefault(linked.find(j), others).columns.add(j);
    }
    for (int i = 0; i < model.rows.length; i++) {
      if (model.rows[i].length() > 0) {
        byMember.getOrDefault(linked.find(model.rows[i].column()[0]), others).rows.add(i);
      }
    }
    return byMember.values().stream()
        .sorted(Comparator.comparingInt(part -> part.integers))
        .toList();
  }

  private static LinearProgram programOf(Part part, Model model) {
    LinearProgram.Builder program = LinearProgram.builder(Sense.MINIMIZE);
    for (int j : part.columns) {
      if (model.integer[j]) {
        program.addIntegerColumn(model.cost[j], model.lower[j], model.upper[j]);
      } else {
        program.addColumn(model.cost[j], model.lower[j], model.upper[j]);
      }
    }
    for (int i : part.rows) {
      SparseRow row = model.rows[i];
      int added = program.addRow(row.lower(), row.upper());
      for (int k = 0; k < row.length(); k++) {
        program.addEntry(
            added, Collections.binarySearch(part.columns, row.column()[k]), row.value()[k]);
      }
    }
    return program.build();
  }
}
