package org.fuzzyplex.internal.mps;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads MPS, fixed or free. A line is split at its spaces unless only its fixed columns make sense
 * of it, as when names hold spaces; from then on fixed columns are tried first.
 */
public final class MpsReader {
  private final Cursor cursor;
  private final ModelDraft draft;
  private final MpsHeader header;
  private final MpsRows rows;
  private final MpsColumns columns;
  private final Map<MpsSection, String> firstSet = new EnumMap<>(MpsSection.class);
  private final Set<String> ignoredSets = new HashSet<>();
  private @Nullable MpsSection section;
  private boolean fixedFirst;

  public MpsReader(Cursor cursor, ModelDraft draft) {
    this.cursor = cursor;
    this.draft = draft;
    header = new MpsHeader(draft);
    rows = new MpsRows(draft);
    columns = new MpsColumns(draft);
  }

  public void read() {
    MpsCard card = new MpsCard(cursor);
    for (; section != MpsSection.ENDATA; card.pass()) {
      if (!advance(card)) {
        throw cursor.place().error("the file ends without ENDATA, so it may have been cut short");
      }
      MpsSection opened = MpsSection.openedBy(card, draft.rows().isEmpty());
      if (opened == null) {
        data(card);
      } else {
        open(opened, card);
      }
    }
    if (advance(card)) {
      draft.warn(card.place(0), "the text after ENDATA was ignored");
    }
    // Some writers put a quadratic part after ENDATA, which must be refused all the same.
    for (; advance(card); card.pass()) {
      MpsSection.refuseNonlinear(card);
    }
    rows.finish(header);
    columns.finish();
  }

  /** Moves past comments and empty lines, and returns whether there is a line for the card. */
  private boolean advance(MpsCard card) {
    for (cursor.skipBlanks(); cursor.peek() != Cursor.END; cursor.skipBlanks()) {
      // An indented star may start a name, as long as it is no word of its own.
      if (cursor.peek() == '*' && (cursor.column() == 1 || cursor.peek(1) <= ' ')) {
        header.comment(cursor);
      } else if (cursor.peek() != '\n') {
        card.split();
        return true;
      }
      cursor.skipLine();
    }
    return false;
  }

  private void open(MpsSection opened, MpsCard card) {
    if (section == MpsSection.OBJSENSE && !rows.hasStatedSense()) {
      throw card.place(0).error("expected MAX or MIN after OBJSENSE");
    }
    DraftColumn stray =
        section == MpsSection.COLUMNS && opened != MpsSection.RHS ? draft.findColumn("RHS") : null;
    if (stray != null) {
      throw stray.place.error(
          "RHS stands among the variables, so the line that opens RHS is missing");
    }
    section = opened;
    if (opened == MpsSection.OBJSENSE && card.size() > 1) {
      rows.sense(card, 1);
    } else if (opened == MpsSection.OBJNAME && card.size() > 1) {
      rows.objectiveName(card, 1);
    }
  }

  private void data(MpsCard free) {
    if (section == null || section == MpsSection.NAME) {
      throw free.place(0)
          .error(
              "expected an MPS section such as ROWS, but found " + Excerpts.quoted(free.field(0)));
    }
    MpsCard card = fixedFirst ? free.fixed() : null;
    if (card == null || fault(section, card) != null) {
      card = free;
      Supplier<InputException> fault = fault(section, free);
      if (fault != null) {
        card = free.fixed();
        if (card == null || fault(section, card) != null) {
          throw free.size() == 1 ? unknownSection(free) : fault.get();
        }
        fixedFirst = true;
      }
    }
    take(section, card);
  }

  /** Returns why the fields make no line of the section, or null if they do. */
  private @Nullable Supplier<InputException> fault(MpsSection of, MpsCard card) {
    return switch (of) {
      case ROWS -> MpsRows.declarationFault(card);
      case COLUMNS ->
          MpsColumns.isMarker(card) ? null : rows.pairsFault(card, columns.firstPair(card));
      case RHS, RANGES -> rows.pairsFault(card, rows.firstPair(card));
      case BOUNDS -> columns.boundFault(card);
      default ->
          card.size() == 1 ? null : () -> card.place(1).error("expected the end of the line");
    };
  }

  private void take(MpsSection of, MpsCard card) {
    switch (of) {
      case OBJSENSE -> rows.sense(card, 0);
      case OBJNAME -> rows.objectiveName(card, 0);
      case ROWS -> rows.declare(card);
      case COLUMNS -> {
        if (MpsColumns.isMarker(card)) {
          columns.marker(card);
        } else {
          rows.entries(card, columns.firstPair(card), columns.declare(card));
        }
      }
      case BOUNDS -> {
        if (columns.nameField(card) == 1 || inFirstSet(of, card, 1)) {
          columns.bound(card);
        }
      }
      default -> {
        if (rows.firstPair(card) == 0 || inFirstSet(of, card, 0)) {
          rows.sides(card, of == MpsSection.RANGES);
        }
      }
    }
  }

  /** A file may hold several sets of right sides, ranges or bounds, of which the first counts. */
  private boolean inFirstSet(MpsSection of, MpsCard card, int field) {
    String set = card.field(field);
    String first = firstSet.putIfAbsent(of, set);
    if (first == null || first.equalsIgnoreCase(set)) {
      return true;
    }
    if (ignoredSets.add(of + " " + set)) {
      draft.warn(
          card.place(field),
          "only the first " + of + " set counts, so " + Excerpts.of(set) + " was ignored");
    }
    return false;
  }

  private static InputException unknownSection(MpsCard card) {
    return card.place(0)
        .error(Excerpts.quoted(card.field(0)) + " is neither an MPS section nor a whole line");
  }
}
