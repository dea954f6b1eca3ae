package org.fuzzyplex.internal.lp;

import java.text.Normalizer;
import java.util.Locale;
import org.fuzzyplex.internal.draft.Cursor;
import org.fuzzyplex.internal.io.TextInput;
import org.fuzzyplex.internal.text.Decimals;

/** The spelling of names in LP files: bare as in CPLEX, or between double quotes. */
public final class LpNames {
  private static final String PUNCTUATION = "!\"#$%&()/,.;?@_`'{}|~[]";
  private static final int LONGEST_SUBSCRIPT = 255;

  private LpNames() {}

  static boolean starts(char first) {
    return continues(first) && !Decimals.isDigit(first) && "()[].,;/×·".indexOf(first) < 0;
  }

  static boolean continues(char character) {
    if (character >= 0x80) {
      return !Decimals.isMinus(character) && "≤≥≦≧⩽⩾≠±∞→".indexOf(character) < 0;
    }
    return (character >= 'a' && character <= 'z')
        || (character >= 'A' && character <= 'Z')
        || Decimals.isDigit(character)
        || PUNCTUATION.indexOf(character) >= 0;
  }

  /** Returns whether it may be no name at all, as in 5%, $100, 12 € and 3 #note. */
  static boolean startsLikeUnit(String name) {
    char first = name.charAt(0);
    return first == '%' || first == '#' || Character.getType(first) == Character.CURRENCY_SYMBOL;
  }

  /** Returns how many characters the name at the cursor takes, quotes included. */
  static int length(Cursor cursor) {
    if (cursor.peek() == '"') {
      return quotedLength(cursor);
    }
    int length = 0;
    for (char next = cursor.peek(); continues(next); next = cursor.peek(length)) {
      boolean separator = (next == ',' || next == ';') && !continues(cursor.peek(length + 1));
      if (separator
          || (next == ')' && cursor.inBrackets)
          || (next == '/' && cursor.inRatio)
          || (next == '!' && cursor.peek(length + 1) == '=')) {
        break;
      }
      length = next == '(' || next == '[' ? afterSubscript(cursor, length) : length + 1;
    }
    return length;
  }

  /** Returns the name that the next characters spell. */
  public static String text(Cursor cursor, int length) {
    if (cursor.peek() == '"') {
      return unquote(cursor, length);
    }
    String name = cursor.subSequence(0, length);
    boolean plain = true;
    for (int index = 0; index < length; index++) {
      plain &= cursor.charAt(index) > ' ' && cursor.charAt(index) < 0x80;
    }
    return plain ? name : Normalizer.normalize(name.replace(" ", ""), Normalizer.Form.NFC);
  }

  /** Returns the name as a .flp file holds it: bare where that reads back, and otherwise quoted. */
  static String spelled(String name) {
    if (isBare(name)) {
      return name;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int index = 0; index < name.length(); index++) {
      char character = name.charAt(index);
      if (character != ' ' && !isVisible(name, index)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) character));
      } else {
        quoted.append(character == '"' || character == '\\' ? "\\" : "").append(character);
      }
    }
    return quoted.append('"').toString();
  }

  static boolean isBare(String name) {
    int depth = 0;
    for (int index = 0; index < name.length(); index++) {
      char character = name.charAt(index);
      depth += character == '(' || character == '[' ? 1 : 0;
      depth -= character == ')' || character == ']' ? 1 : 0;
      if (!continues(character) || !isVisible(name, index) || depth < 0) {
        return false;
      }
    }
    return depth == 0
        && starts(name.charAt(0))
        && name.charAt(0) != '"'
        && !startsLikeUnit(name)
        && ",;!".indexOf(name.charAt(name.length() - 1)) < 0
        && !isReserved(name.toLowerCase(Locale.ROOT))
        && Normalizer.isNormalized(name, Normalizer.Form.NFC);
  }

  /** Returns whether the character comes through encoding and {@link TextInput} unchanged. */
  static boolean isVisible(String name, int index) {
    char character = name.charAt(index);
    if (Character.isSurrogate(character)) {
      int first = Character.isHighSurrogate(character) ? index : index - 1;
      return first >= 0 && Character.isSupplementaryCodePoint(name.codePointAt(first));
    }
    return !Character.isISOControl(character)
        && !Character.isSpaceChar(character)
        && !TextInput.isInvisible(character);
  }

  private static boolean isReserved(String word) {
    return switch (word) {
      case "inf", "infinity", "nan", "free", "subject", "such", "lazy", "user", "lr", "_lr" -> true;
      case "after" -> true;
      default -> word.startsWith("tolerance") || LpSection.named(word) != null;
    };
  }

  /** A closed subscript may hold what ends a name elsewhere, as in x[-1] and flow(a, b). */
  private static int afterSubscript(Cursor cursor, int open) {
    for (int index = open + 1; index < open + LONGEST_SUBSCRIPT; index++) {
      char next = cursor.peek(index);
      if (next == ')' || next == ']') {
        return index + 1;
      }
      boolean afterComma = next == ' ' && cursor.peek(index - 1) == ',';
      if (next == '(' || next == '[' || !(continues(next) || next == '-' || afterComma)) {
        break;
      }
    }
    return open + 1;
  }

  private static int quotedLength(Cursor cursor) {
    int index = 1;
    while (cursor.peek(index) != '"') {
      index += cursor.peek(index) == '\\' ? 1 : 0;
      if (Cursor.endsLine(cursor.peek(index++))) {
        throw cursor.place().error("this quoted name is not closed on its line");
      }
    }
    if (index == 1) {
      throw cursor.place().error("a name cannot be empty");
    }
    return index + 1;
  }

  private static String unquote(Cursor cursor, int length) {
    StringBuilder name = new StringBuilder();
    int index = 1;
    while (index < length - 1) {
      char character = cursor.charAt(index++);
      if (character != '\\') {
        name.append(character);
      } else if (cursor.charAt(index) == '"' || cursor.charAt(index) == '\\') {
        name.append(cursor.charAt(index++));
      } else {
        name.append(escapedCode(cursor, index, length));
        index += 5;
      }
    }
    return name.toString();
  }

  private static char escapedCode(Cursor cursor, int letter, int length) {
    boolean valid = cursor.charAt(letter) == 'u' && letter + 5 < length;
    int code = 0;
    for (int index = letter + 1; valid && index <= letter + 4; index++) {
      int digit = Character.digit(cursor.charAt(index), 16);
      valid = digit >= 0;
      code = 16 * code + digit;
    }
    if (!valid) {
      throw cursor
          .place()
          .shifted(letter - 1)
          .error("in a quoted name, write a backslash twice and a quote as \\\"");
    }
    return (char) code;
  }
}
