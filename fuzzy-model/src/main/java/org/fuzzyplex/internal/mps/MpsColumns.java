package org.fuzzyplex.internal.mps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/** What the lines of an MPS file say about its variables: integer markers and bounds. */
final class MpsColumns {
  /** In the fixed form, a variable's name ends in this column. */
  private static final int END_OF_NAME = 12;

  private final ModelDraft draft;
  private boolean marked;

  /** The variable of the last line of COLUMNS, which the next one most often shares. */
  private @Nullable DraftColumn latest;

  MpsColumns(ModelDraft draft) {
    this.draft = draft;
  }

  static boolean isMarker(MpsCard card) {
    int last = card.size() - 1;
    return last > 0
        && (card.field(last - 1).equalsIgnoreCase("'MARKER'")
            || card.field(last - 1).equalsIgnoreCase("MARKER"))
        && Double.isNaN(card.value(last));
  }

  void marker(MpsCard card) {
    int last = card.size() - 1;
    marked =
        switch (card.keyword(last).replace("'", "")) {
          case "INTORG" -> true;
          case "INTEND" -> false;
          case "SOSORG", "SOSEND" ->
              throw card.place(last).error("special ordered sets (SOS) are not supported");
          default -> throw card.place(last).error("a marker is 'INTORG' or 'INTEND'");
        };
  }

  /** Returns 0 if the line leaves the variable's name blank, to go on with the one before. */
  int firstPair(MpsCard card) {
    return card.size() % 2 == 0 && latest != null && card.place(0).column() > END_OF_NAME ? 0 : 1;
  }

  DraftColumn declare(MpsCard card) {
    if (latest != null && firstPair(card) == 0) {
      return latest;
    }
    DraftColumn column =
        latest != null && card.has(0, latest.name) ? latest : draft.findColumn(card.field(0));
    if (column == null) {
      column = draft.addColumn(card.field(0), card.place(0));
    }
    latest = column;
    column.integer |= marked;
    return column;
  }

  /** Returns where a bound names its variable, as the set's name and some values are optional. */
  int nameField(MpsCard card) {
    boolean firstKnown = draft.findColumn(card.field(1)) != null;
    if (card.size() != 3) {
      return card.size() < 3 ? 1 : 2;
    }
    if (needsValue(card)) {
      return firstKnown || draft.findColumn(card.field(2)) == null ? 1 : 2;
    }
    return firstKnown && draft.findColumn(card.field(2)) == null ? 1 : 2;
  }

  @Nullable Supplier<InputException> boundFault(MpsCard card) {
    String kind = card.keyword(0);
    if (kind.equals("SC") || kind.equals("SI")) {
      return () -> card.place(0).error(kind + ": semi-continuous variables are not supported");
    }
    if (!needsValue(card) && !List.of("FR", "MI", "PL", "BV").contains(kind)) {
      return () ->
          card.place(0)
              .error(
                  "a bound's kind is UP, LO, FX, FR, MI, PL, BV, LI or UI, not "
                      + Excerpts.quoted(card.field(0)));
    }
    if (card.field(4).startsWith("$")) {
      card.truncate(4);
    }
    int name = nameField(card);
    if (draft.findColumn(card.field(name)) == null) {
      return () -> unknownColumn(card, name);
    }
    if ((needsValue(card) || card.size() > name + 1) && Double.isNaN(card.value(name + 1))) {
      return () -> card.notANumber(name + 1);
    }
    return card.size() > 4 ? () -> card.place(4).error("expected the end of the line") : null;
  }

  void bound(MpsCard card) {
    int name = nameField(card);
    DraftColumn column = draft.findColumn(card.field(name));
    if (column == null) {
      throw unknownColumn(card, name);
    }
    column.place = card.place(name);
    double value = card.value(name + 1);
    String kind = card.keyword(0);
    column.integer |= kind.equals("BV") || kind.equals("LI") || kind.equals("UI");
    switch (kind) {
      case "UP", "UI" -> column.setUpper(value);
      case "LO", "LI" -> column.setLower(value);
      case "MI" -> column.setLower(Double.NEGATIVE_INFINITY);
      case "PL" -> column.setUpper(Double.POSITIVE_INFINITY);
      case "FX" -> column.setBounds(value, value);
      case "BV" -> column.setBounds(0, 1);
      default -> column.setBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  /** Applies the two defaults on which readers of MPS differ, and says so. */
  void finish() {
    List<DraftColumn> opened = new ArrayList<>();
    List<DraftColumn> madeBinary = new ArrayList<>();
    for (DraftColumn column : draft.columns()) {
      if (!column.lowerGiven && column.upper < 0) {
        column.setLower(Double.NEGATIVE_INFINITY);
        opened.add(column);
      } else if (column.integer && !column.lowerGiven && !column.upperGiven) {
        column.setUpper(1);
        madeBinary.add(column);
      }
    }
    warn(opened, "a negative upper bound with no lower bound makes the lower one -infinity: ");
    warn(madeBinary, "an integer variable with no bounds runs from 0 to 1: ");
  }

  private void warn(List<DraftColumn> columns, String rule) {
    if (!columns.isEmpty()) {
      List<String> names = columns.stream().map(column -> column.name).toList();
      draft.warn(columns.get(0).place, rule + Excerpts.list(names));
    }
  }

  private static boolean needsValue(MpsCard card) {
    return switch (card.keyword(0)) {
      case "UP", "LO", "FX", "LI", "UI" -> true;
      default -> false;
    };
  }

  private InputException unknownColumn(MpsCard card, int field) {
    String name = card.field(field);
    String hint = Suggestions.hint(name, draft.columnNames());
    return card.place(field).error("COLUMNS has no variable " + Excerpts.quoted(name) + hint);
  }
}
