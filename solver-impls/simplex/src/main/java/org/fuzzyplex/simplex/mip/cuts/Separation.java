package org.fuzzyplex.simplex.mip.cuts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.cuts.SeparatorSchedule.Separator;
import org.fuzzyplex.simplex.mip.domain.SearchDomain;
import org.fuzzyplex.simplex.mip.model.Model;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;

/** Finds cuts that hold for every plan within the global bounds, and adds them to a relaxation. */
public final class Separation {
  /** A cut leaves the relaxation once it has been slack for so many rounds. */
  private static final int PATIENCE = 2;

  private static final int TREE_PATIENCE = 5;

  /** A round in the tree adds this many times fewer cuts than one at the root. */
  private static final int TREE_DIVISOR = 8;

  /** The terms of tableau rows that a round may look at, beyond the count of the model's own. */
  private static final long TABLEAU_WORK = 50_000;

  private final Model model;
  private final SearchDomain global;
  private final Relaxation relaxation;
  private final Deadline deadline;
  private final VariableBounds bounds;
  private final Implications implications;
  private final CutPool pool;
  private final List<Network> networks;
  private final SeparatorSchedule schedule;
  private final SplittableRandom random = new SplittableRandom(1);
  private int followed;
  private int permanentRows;
  private boolean inTree;
  private boolean plentiful;
  private Map<SparseRow, Integer> slackRounds = new HashMap<>();

  /** Takes the map in which to count the cuts that enter the relaxation, by kind. */
  public Separation(
      Model model, Relaxation relaxation, Deadline deadline, Map<String, Long> counts) {
    this.deadline = deadline;
    this.model = model;
    global = new SearchDomain(model);
    this.relaxation = relaxation;
    bounds = new VariableBounds(model);
    implications = new Implications(model, global, bounds);
    networks = Network.of(model);
    pool = new CutPool(model.columnCount(), counts);
    schedule = new SeparatorSchedule(pool, deadline);
  }

  /** Takes on the bounds that hold at the root, and returns whether they may hold a plan. */
  public boolean narrowTo(SearchDomain root) {
    root.changesSince(followed).applyTo(global);
    followed = root.mark();
    return global.propagate();
  }

  /** Makes the present cuts stay, and later ones fewer, as the search leaves the root. */
  public void enterTree() {
    permanentRows = relaxation.rows().length;
    inTree = true;
  }

  /** Returns whether the last round had more sparse cuts than it could add. */
  public boolean wasPlentiful() {
    return plentiful;
  }

  /**
   * Adds cuts that remove the relaxation's point, and returns whether there were any.
   *
   * @param brief whether to spend only a part of the usual work on finding them
   * @param withEverySeparator whether those that have done little of late run too
   */
  public boolean addCuts(boolean brief, boolean withEverySeparator) {
    schedule.startRound(relaxation, withEverySeparator);
    long probed = global.work();
    Variables variables = new Variables(model, global, relaxation);
    CutCleaner cleaner = new CutCleaner(variables);
    ImpliedBoundCuts.separate(variables, implications, cleaner, pool);
    new CliqueCuts(variables, implications).separate(cleaner, pool);
    bounds.chooseAt(variables);
    separateFromRows(variables, cleaner, brief);
    long entries = model.matrix.entryCount();
    deadline.spend(
        10 * entries
            + 50L * variables.value.length
            + 2 * (global.work() - probed + pool.coefficients()));
    int share = inTree ? TREE_DIVISOR : 1;
    int most = (50 + model.rows.length / 2) / share;
    List<SparseRow> chosen = pool.select(variables.value, most, (1000 + entries / 2) / share);
    plentiful = chosen.size() == most;
    int patience = inTree ? TREE_PATIENCE : PATIENCE;
    if (!chosen.isEmpty()) {
      age();
      relaxation.replaceCuts(cut -> slackRounds.getOrDefault(cut, 0) < patience, chosen);
    }
    return !chosen.isEmpty();
  }

  private void separateFromRows(Variables variables, CutCleaner cleaner, boolean brief) {
    KnapsackCuts cuts = new KnapsackCuts(variables, bounds, cleaner, pool);
    long entries = model.matrix.entryCount();
    long rowWork = brief ? 10_000 + 3 * entries : 100_000 + 10 * entries;
    long tableauWork = (brief ? TABLEAU_WORK / TREE_DIVISOR : TABLEAU_WORK) + entries;
    schedule.run(
        Separator.AGGREGATION,
        () ->
            cuts.workOf(
                () -> new RowAggregation(variables, bounds, cuts, random).separate(rowWork)));
    schedule.run(
        Separator.CUT_SET,
        () ->
            networks.stream()
                .mapToLong(
                    network ->
                        new CutSetCuts(network, variables, bounds, cleaner, pool)
                            .separate(random, 4 * rowWork))
                .sum());
    schedule.run(
        Separator.GOMORY,
        () -> cuts.workOf(() -> GomoryCuts.separate(variables, relaxation, cuts, tableauWork)));
    if (!brief) {
      schedule.run(
          Separator.ZERO_HALF,
          () -> cuts.workOf(() -> ZeroHalfCuts.separate(variables, cuts, tableauWork)));
    }
  }

  private void age() {
    Map<SparseRow, Integer> older = new HashMap<>();
    SparseRow[] rows = relaxation.rows();
    for (int i = Math.max(model.rows.length, permanentRows); i < rows.length; i++) {
      if (!relaxation.isBinding(i)) {
        older.put(rows[i], slackRounds.getOrDefault(rows[i], 0) + 1);
      }
    }
    slackRounds = older;
  }
}
