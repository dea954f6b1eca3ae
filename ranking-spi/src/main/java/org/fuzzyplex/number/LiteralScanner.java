package org.fuzzyplex.number;

/** The words, numbers and punctuation of one literal, however it is spaced. */
final class LiteralScanner {
  private static final char END = '\0';

  private final String text;
  private int position;

  LiteralScanner(String text) {
    // The minus sign, and the dashes that word processors put in its place.
    this.text = text.replace('−', '-').replace('–', '-').replace('‐', '-').replace('‑', '-');
  }

  /** Returns the offset of the next character that is no space. */
  int offset() {
    while (Character.isWhitespace(at(position)) || Character.isSpaceChar(at(position))) {
      position++;
    }
    return position;
  }

  char peek() {
    return at(offset());
  }

  boolean accept(String symbol) {
    boolean found = text.regionMatches(true, offset(), symbol, 0, symbol.length());
    if (found) {
      position += symbol.length();
    }
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  void expectEnd() {
    if (offset() < text.length()) {
      throw expected("the end of the number");
    }
  }

  double number() {
    int start = offset();
    boolean negative = accept("-");
    if (!negative) {
      accept("+");
    }
    int first = offset();
    int digits = skipDigits();
    if (at(position) == '.') {
      position++;
      digits += skipDigits();
    }
    if (digits == 0) {
      position = first;
      throw expected("a number");
    }
    if (at(position) == 'e' || at(position) == 'E') {
      position += at(position + 1) == '+' || at(position + 1) == '-' ? 2 : 1;
      if (skipDigits() == 0) {
        throw expected("the digits of an exponent");
      }
    }
    double value = Double.parseDouble(text.substring(first, position));
    if (Double.isInfinite(value)) {
      throw new FuzzyFormatException("this number is too large; the limit is about 1.8e308", start);
    }
    return negative ? -value : value;
  }

  FuzzyFormatException expected(String what) {
    int start = offset();
    if (start >= text.length()) {
      return new FuzzyFormatException("expected " + what + ", but the text ends", start);
    }
    int end = start + Character.charCount(text.codePointAt(start));
    while (Character.isLetter(at(start)) && Character.isLetter(at(end)) && end - start < 40) {
      end++;
    }
    return new FuzzyFormatException(
        "expected " + what + ", but found '" + text.substring(start, end) + "'", start);
  }

  private int skipDigits() {
    int start = position;
    while (at(position) >= '0' && at(position) <= '9') {
      position++;
    }
    return position - start;
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : END;
  }
}
