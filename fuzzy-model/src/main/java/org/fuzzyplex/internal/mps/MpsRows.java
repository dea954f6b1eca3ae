package org.fuzzyplex.internal.mps;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.DraftRow;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.draft.WeightedObjectives;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.solver.Sense;
import org.jspecify.annotations.Nullable;

/** What the lines of an MPS file say about its rows: kinds, entries, right sides and ranges. */
final class MpsRows {
  private final ModelDraft draft;
  private final Set<DraftRow> withRightSide = new HashSet<>();
  private final Map<DraftRow, BigDecimal> ranges = new HashMap<>();
  private final WeightedObjectives weighted;

  /** Coefficients by their hash, of which there is a prime count. */
  private final @Nullable FuzzyNumber[] recent = new FuzzyNumber[4093];

  private @Nullable Sense statedSense;
  private @Nullable DraftRow firstFreeRow;
  private @Nullable Position objectiveNamedAt;
  private String objectiveName = "";

  MpsRows(ModelDraft draft) {
    this.draft = draft;
    weighted = new WeightedObjectives(draft);
  }

  boolean hasStatedSense() {
    return statedSense != null;
  }

  void sense(MpsCard card, int field) {
    statedSense =
        switch (card.keyword(field)) {
          case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAXIMIZE;
          case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MINIMIZE;
          default ->
              throw card.place(field)
                  .error("expected MAX or MIN, but found " + Excerpts.quoted(card.field(field)));
        };
  }

  void objectiveName(MpsCard card, int field) {
    objectiveName = card.field(field);
    objectiveNamedAt = card.place(field);
  }

  static @Nullable Supplier<InputException> declarationFault(MpsCard card) {
    if (card.field(2).startsWith("$")) {
      card.truncate(2);
    }
    if (card.field(0).length() != 1 || !"NLGE".contains(card.keyword(0))) {
      return () ->
          card.place(0)
              .error("a row's kind is N, L, G or E, not " + Excerpts.quoted(card.field(0)));
    }
    return card.size() == 2 || isWeightedObjective(card)
        ? null
        : () -> card.place(2).error("expected a row's kind and one name");
  }

  /** One of several objectives is followed by its priority, its weight and two tolerances. */
  private static boolean isWeightedObjective(MpsCard card) {
    return card.size() == 6
        && card.keyword(0).equals("N")
        && Double.isFinite(card.value(2) + card.value(3) + card.value(4) + card.value(5));
  }

  void declare(MpsCard card) {
    DraftRow earlier = draft.findRow(card.field(1));
    if (earlier != null) {
      // Entries find their row by its name, so a repeated one cannot be read.
      throw card.place(1).error(earlier.nameIsTaken());
    }
    DraftRow row = draft.addRow(card.field(1), card.place(1));
    if (isWeightedObjective(card)) {
      weighted.add(
          new WeightedObjectives.Part(
              row, card.value(2), card.value(3), card.value(4), card.value(5)));
      return;
    }
    switch (card.keyword(0)) {
      case "L" -> row.relation = Relation.AT_MOST;
      case "G" -> row.relation = Relation.AT_LEAST;
      case "E" -> row.relation = Relation.EQUAL;
      default -> firstFreeRow = firstFreeRow == null ? row : firstFreeRow;
    }
  }

  /** Returns where the pairs of a line of RHS or RANGES start, as the set's name is optional. */
  int firstPair(MpsCard card) {
    int count = 0;
    while (count < card.size() && (count < 2 || !startsComment(card, count))) {
      count++;
    }
    return draft.findRow(card.field(0)) == null && draft.findRow(card.field(1)) != null
        ? 1
        : count % 2;
  }

  /** Checks the pairs of a row and a number from a field on, and cuts off a closing $ comment. */
  @Nullable Supplier<InputException> pairsFault(MpsCard card, int first) {
    for (int field = first; field == first || field < card.size(); field += 2) {
      int name = field;
      if (field > first && startsComment(card, field)) {
        card.truncate(field);
      } else if (draft.findRow(card.field(field)) == null) {
        return () -> unknownRow(card.field(name), card.place(name));
      } else if (Double.isNaN(card.value(field + 1))) {
        return () -> card.notANumber(name + 1);
      }
    }
    return null;
  }

  void entries(MpsCard card, int first, DraftColumn column) {
    for (int field = first; field < card.size(); field += 2) {
      row(card, field).left.plus(shared(finite(card, field + 1)), column.name);
    }
  }

  /** Most coefficients repeat, and sharing their numbers makes a large model much smaller. */
  private FuzzyNumber shared(double value) {
    int slot = Math.floorMod(Double.hashCode(value), recent.length);
    FuzzyNumber number = recent[slot];
    if (number == null || number.a() != value) {
      number = FuzzyNumber.crisp(value);
      recent[slot] = number;
    }
    return number;
  }

  void sides(MpsCard card, boolean areRanges) {
    for (int field = firstPair(card); field < card.size(); field += 2) {
      DraftRow row = row(card, field);
      boolean repeated;
      if (areRanges) {
        repeated = ranges.put(row, card.decimal(field + 1)) != null;
      } else {
        repeated = !withRightSide.add(row);
        double side = card.value(field + 1);
        boolean open =
            Double.isInfinite(side)
                && row.relation == (side > 0 ? Relation.AT_MOST : Relation.AT_LEAST);
        row.bound =
            FuzzyNumber.crisp(
                open ? Math.copySign(Double.MAX_VALUE, side) : finite(card, field + 1));
      }
      if (repeated) {
        String what = areRanges ? "range" : "right side";
        throw card.place(field).error("row " + Excerpts.of(row.name) + " already has a " + what);
      }
    }
  }

  void finish(MpsHeader header) {
    DraftRow objective = firstFreeRow;
    if (objectiveNamedAt != null) {
      objective = draft.findRow(objectiveName);
      if (objective == null || objective.relation != null) {
        throw objectiveNamedAt.error("there is no N row " + Excerpts.of(objectiveName));
      }
    }
    if (!weighted.rows().isEmpty()) {
      weighted.rows().forEach(part -> part.left.plus(part.bound.negate()));
      weighted.finish(statedSense != null ? statedSense : Sense.MINIMIZE);
    } else if (objective != null) {
      header.complete(objective, statedSense);
    }
    for (DraftRow row : draft.rows()) {
      BigDecimal range = ranges.get(row);
      if (range != null && row.relation != null) {
        widen(row, range);
      }
    }
  }

  /** Adds in decimal, so that a right side of 0.3 with a range of 0.1 starts at exactly 0.2. */
  private static void widen(DraftRow row, BigDecimal range) {
    boolean equality = row.relation == Relation.EQUAL;
    if (equality && range.signum() == 0) {
      return;
    }
    boolean upwards = equality ? range.signum() > 0 : row.relation == Relation.AT_LEAST;
    BigDecimal side = BigDecimal.valueOf(row.bound.a());
    double end = (upwards ? side.add(range.abs()) : side.subtract(range.abs())).doubleValue();
    if (Double.isInfinite(end)) {
      end = Math.copySign(Double.MAX_VALUE, end);
    }
    row.relation = Relation.RANGE;
    row.floor = upwards ? row.bound : FuzzyNumber.crisp(end);
    row.bound = upwards ? FuzzyNumber.crisp(end) : row.bound;
  }

  private boolean startsComment(MpsCard card, int field) {
    return card.field(field).startsWith("$") && draft.findRow(card.field(field)) == null;
  }

  private DraftRow row(MpsCard card, int field) {
    DraftRow row = draft.findRow(card.field(field));
    if (row == null) {
      throw unknownRow(card.field(field), card.place(field));
    }
    return row;
  }

  private static double finite(MpsCard card, int field) {
    double value = card.value(field);
    if (Double.isInfinite(value)) {
      throw card.place(field).error("this number is too large; the limit is about 1.8e308");
    }
    return value;
  }

  private InputException unknownRow(String name, Position place) {
    String hint = Suggestions.hint(name, draft.rowNames());
    return place.error("ROWS has no row " + Excerpts.quoted(name) + hint);
  }
}
