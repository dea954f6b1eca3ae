package org.fuzzyplex.internal.lp;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.draft.DraftColumn;
import org.fuzzyplex.internal.draft.ModelDraft;
import org.fuzzyplex.internal.draft.Position;
import org.fuzzyplex.internal.text.Excerpts;

/**
 * The words that were read as differences, but may be names: lane_1-2 and oak-desk. A difference is
 * plausible when one of its variables also stands alone somewhere in the file.
 */
final class HyphenatedWords {
  /** Shorter names, as in x-y, are meant as they stand. */
  private static final int SHORTEST_WORD = 4;

  private record Use(Position place, boolean right) {}

  private final Cursor cursor;
  private final ModelDraft draft;
  private final Map<String, Use> words = new LinkedHashMap<>();
  private final Multiset<String> usesInWords = HashMultiset.create();
  private int lineOfWord;
  private int columnAfterWord;

  HyphenatedWords(Cursor cursor, ModelDraft draft) {
    this.cursor = cursor;
    this.draft = draft;
  }

  /** Notes the variable at the cursor, whose name has that length. */
  void note(DraftColumn column, int length, boolean right) {
    boolean inWord = cursor.line() == lineOfWord && cursor.column() < columnAfterWord;
    if (inWord || (cursor.peek(length) == '-' && !column.quoted && startsWord(length, right))) {
      usesInWords.add(column.name);
    }
  }

  /** The LP format has no constant among a row's terms, so there lane_1-2 is most likely a name. */
  boolean lookLikeNames() {
    return words.keySet().stream().noneMatch(this::hasPartThatStandsAlone)
        && words.keySet().stream().anyMatch(HyphenatedWords::hasConstant);
  }

  /** Warns of the doubtful words, of which a file for other tools has more. */
  void report(boolean namedLp) {
    words.forEach(
        (word, use) -> {
          boolean wordy =
              LpWords.operands(word).stream().anyMatch(part -> part.length() >= SHORTEST_WORD);
          boolean doubtful =
              hasPartThatStandsAlone(word)
                  ? namedLp && hasConstant(word) && !use.right
                  : namedLp || wordy || hasConstant(word);
          if (doubtful) {
            draft.slip(
                use.place,
                Excerpts.of(word)
                    + " reads as a difference; put spaces round the minus, or double quotes round a"
                    + " name");
          }
        });
  }

  private boolean startsWord(int firstName, boolean right) {
    int length = LpWords.wordLength(cursor);
    int further =
        CharMatcher.anyOf("+=").indexIn(cursor.subSequence(0, length), Math.min(firstName, length));
    length = further < 0 ? length : further;
    if (length <= firstName + 1 || LpWords.termFollows(cursor, length)) {
      return false;
    }
    words.putIfAbsent(cursor.subSequence(0, length), new Use(cursor.place(), right));
    lineOfWord = cursor.line();
    columnAfterWord = cursor.column() + length;
    return true;
  }

  private boolean hasPartThatStandsAlone(String word) {
    for (String part : LpWords.operands(word)) {
      DraftColumn column = draft.findColumn(part);
      if (column != null && (column.isDeclared() || column.uses > usesInWords.count(part))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasConstant(String word) {
    return LpWords.operands(word).contains("");
  }
}
