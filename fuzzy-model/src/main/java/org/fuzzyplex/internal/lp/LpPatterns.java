package org.fuzzyplex.internal.lp;

import com.google.common.base.Splitter;
import java.util.regex.Pattern;

/**
 * The patterns that settle doubtful text in an LP file. They stand apart from the reader so that an
 * ordinary file, which needs none of them, does not wait for them to be compiled.
 */
final class LpPatterns {
  /** Splits a word at the signs that lie outside brackets. */
  static final Splitter OPERANDS = Splitter.onPattern("[-+=](?![^(\\[]*[)\\]])").omitEmptyStrings();

  /** Finds a number or a fuzzy literal at the start of a word. */
  static final Pattern COEFFICIENT =
      Pattern.compile("\\.?[0-9]|[(\\[][-+0-9.,;]+[)\\]](?!_(?!LR))");

  /** Finds the end of a typed row that the next one's label follows at once, as in x=y-1;c2. */
  static final Pattern ROW_THEN_LABEL = Pattern.compile("[-+=].*[;,][^)\\]]*$");

  static final Pattern INEQUALITY_THEN_LABEL = Pattern.compile("[<>].*[;,][^)\\]]*$");

  /** Two names in a row are prose. */
  static final Pattern PROSE = Pattern.compile("(^|\\s)[#\\p{L}]\\S*[^\\s:<>=*+-]\\s+\\p{L}");

  static final Pattern OPERATOR = Pattern.compile("[<>=]|\\s[-+]");

  private LpPatterns() {}
}
