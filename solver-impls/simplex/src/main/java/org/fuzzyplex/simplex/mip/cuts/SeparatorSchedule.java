package org.fuzzyplex.simplex.mip.cuts;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.fuzzyplex.simplex.data.Deadline;
import org.fuzzyplex.simplex.mip.model.SparseRow;
import org.fuzzyplex.simplex.mip.relaxation.Relaxation;

/**
 * Rests the costly separators whose cuts do little. A separator's yield is the count of its new
 * cuts that bind after the round, for its work. One that yields far less than the best rests, for
 * twice as long each time. See Achterberg, "Constraint integer programming", 2007, chapter 8.
 */
final class SeparatorSchedule {
  private static final double LEAST_SHARE = 0.2;
  private static final int LONGEST_REST = 8;

  /** Less work than this is never worth saving. */
  private static final long NEGLIGIBLE_WORK = Deadline.TICK / 4;

  /** The separators that may rest. */
  enum Separator {
    AGGREGATION,
    CUT_SET,
    GOMORY,
    ZERO_HALF
  }

  private static final class History {
    long work;
    int binding;
    int rest;
    int restLeft;

    double rate() {
      return binding / (work + 1.0);
    }
  }

  private final CutPool pool;
  private final Deadline deadline;
  private final Map<Separator, History> histories = new EnumMap<>(Separator.class);

  /** The cuts that the last round found. */
  private final IdentityHashMap<SparseRow, History> finders = new IdentityHashMap<>();

  private boolean runsAll;

  SeparatorSchedule(CutPool pool, Deadline deadline) {
    this.pool = pool;
    this.deadline = deadline;
  }

  /** Rates the last round by the relaxation that followed it, and starts the next. */
  void startRound(Relaxation relaxation, boolean withEverySeparator) {
    runsAll = withEverySeparator;
    SparseRow[] rows = relaxation.rows();
    for (int i = 0; i < rows.length; i++) {
      History finder = finders.get(rows[i]);
      if (finder != null && relaxation.isBinding(i)) {
        finder.binding++;
      }
    }
    double best = histories.values().stream().mapToDouble(History::rate).max().orElse(0);
    for (History history : histories.values()) {
      if (history.work > NEGLIGIBLE_WORK) {
        boolean poor = history.rate() <= LEAST_SHARE * best;
        history.rest = poor ? Math.min(LONGEST_REST, Math.max(1, 2 * history.rest)) : 0;
        history.restLeft = history.rest;
      }
      history.work = 0;
      history.binding = 0;
    }
    finders.clear();
  }

  /** Runs a separator unless it rests. It returns its work, which is charged here. */
  void run(Separator separator, LongSupplier separation) {
    History history = histories.computeIfAbsent(separator, first -> new History());
    if (history.restLeft-- <= 0 || runsAll) {
      int before = pool.size();
      history.work = separation.getAsLong();
      deadline.spend(history.work);
      pool.addedSince(before).forEach(cut -> finders.put(cut, history));
    }
  }
}
