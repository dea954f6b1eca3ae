package org.fuzzyplex.tables.internal.members;

import com.google.common.base.CharMatcher;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.fuzzyplex.tables.internal.sheet.Cell;

/** What the labels of a table's rows or columns show by their form, beside one another. */
public final class Labels {
  /** Words only tip the balance. The rule works without them, in any language. */
  private static final String TOTAL = "total|sum|max|min";

  /** A member may be called Total or Max, but hardly Subtotal or Average. */
  private static final Pattern ALSO_A_NAME = Pattern.compile(TOTAL);

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?U)\\b("
              + TOTAL
              + "|(sub)?tota[al]\\w{0,2}|(zwischen)?summ[ae]|somme|suma|gesamt\\w*|overall"
              + "|average|avg|mean|median|maximum|minimum|count|lhs|difference|[合小总總][計计]|итого)\\b");

  private static final Pattern NOTES = Pattern.compile("(note|comment|remark|unit)s?|description");

  /** A sentence, or a line that starts with a footnote's mark. */
  private static final Pattern PROSE =
      Pattern.compile("[*†‡#(¹²³].*|[0-9]\\) .*|.*(: |：|:$).*|(\\S+ ){3}.*\\.");

  private static final Pattern NUMBERED = Pattern.compile(".*[0-9].*|(.* )?[A-Za-z]");

  private enum Shape {
    NUMBERED,
    LOWER_CASE,
    CAPITALISED,
    CAPITALS
  }

  /** So many labels show the habit of all. */
  private static final int SAMPLE = 100;

  /** Whether there are only labels, and no numbers at all. */
  final boolean isList;

  private final boolean proseIsUsual;
  private final Shape usual;
  private final boolean hasHabit;
  private final int usualWords;
  private final long phrases;

  Labels(List<Strip> strips) {
    isList = strips.stream().noneMatch(Strip::hasNumbers);
    List<Cell> labels =
        strips.stream()
            .filter(strip -> isList || strip.hasNumbers())
            .limit(SAMPLE)
            .map(Strip::label)
            .toList();
    proseIsUsual = 2 * labels.stream().filter(Labels::isProse).count() > labels.size();
    Multiset<Shape> shapes = LinkedHashMultiset.create(Lists.transform(labels, Labels::shape));
    usual = shapes.stream().max(Comparator.comparingInt(shapes::count)).orElse(Shape.CAPITALISED);
    hasHabit = 2 * shapes.count(usual) >= labels.size() && !labels.isEmpty();
    phrases = labels.stream().filter(label -> words(label) > 1).count();
    usualWords =
        labels.stream()
            .limit(Math.max(1, labels.size() - (isList ? 1 : 0)))
            .mapToInt(Labels::words)
            .max()
            .orElse(1);
  }

  /** Returns whether a label has a common word for a summary, such as total or average. */
  public static boolean namesSummary(Cell label) {
    return label.text().length() < 100 && SUMMARY.matcher(label.keyword()).find();
  }

  static boolean namesSerialNumbers(Cell label) {
    return label.text().matches("(?i)id|no\\.?|nr\\.?|#");
  }

  /** Returns whether a label announces notes or units. */
  public static boolean namesNotes(Cell label) {
    return NOTES.matcher(label.keyword()).matches();
  }

  /** Returns whether a label is written as a remark or a caption, and not as a name. */
  public static boolean isProse(Cell label) {
    return PROSE.matcher(label.text()).matches();
  }

  /** Returns whether a label has a number or a single letter, as week 3 and Plant B have. */
  public static boolean isNumbered(Cell label) {
    return NUMBERED.matcher(label.text()).matches();
  }

  /** Returns whether a label is a word for a summary that a member may bear too. */
  public static boolean isAlsoAName(Cell label) {
    return ALSO_A_NAME.matcher(label.keyword()).matches();
  }

  /** Returns whether it continues a series, as week 3 does after week 1 and week 2. */
  boolean isInSeries(Strip strip) {
    return usual == Shape.NUMBERED && !strip.namesSummary() && shape(strip.label()) == usual;
  }

  /** Returns whether it is in lower case like the others, which a summary's label seldom is. */
  boolean isPlain(Cell label) {
    return usual == Shape.LOWER_CASE && shape(label) == usual;
  }

  /** Returns whether it is blank, a caption, or more emphatic than the others. */
  boolean standsOut(Cell label) {
    return label.isBlank()
        || label.text().endsWith(":")
        || (hasHabit && shape(label).compareTo(usual) > 0);
  }

  /** Returns whether it has several words, where every other label has one. */
  boolean isOnlyPhrase(Cell label) {
    return phrases == 1 && words(label) > 1;
  }

  /** Returns whether it is prose among names. */
  boolean isRemark(Cell label) {
    return isProse(label) && !proseIsUsual;
  }

  /** Returns whether it has many more words than any label that has numbers. */
  boolean isWordy(Cell label) {
    return words(label) > usualWords + 1;
  }

  private static Shape shape(Cell label) {
    String text = label.text();
    if (isNumbered(label)) {
      return Shape.NUMBERED;
    }
    if (!text.isEmpty() && Character.isLowerCase(text.charAt(0))) {
      return Shape.LOWER_CASE;
    }
    boolean capitals =
        text.chars().filter(Character::isUpperCase).count() > 4
            && text.chars().noneMatch(Character::isLowerCase);
    return capitals ? Shape.CAPITALS : Shape.CAPITALISED;
  }

  private static int words(Cell label) {
    return 1 + CharMatcher.is(' ').countIn(label.text());
  }
}
