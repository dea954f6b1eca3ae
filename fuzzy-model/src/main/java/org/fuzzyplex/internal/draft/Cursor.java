package org.fuzzyplex.internal.draft;

import java.util.Arrays;
import org.fuzzyplex.internal.io.InputLimits;
import org.fuzzyplex.internal.io.TextInput;

/**
 * A position in streaming text, with a view of what lies ahead. As a {@link CharSequence} it is the
 * part of the text ahead that has been peeked at.
 */
public final class Cursor implements CharSequence {
  /** What {@link #peek} gives past the end; {@link TextInput} lets no such character through. */
  public static final char END = 0;

  /**
   * Whether a bracket is open, so that a closing one ends a name. Elsewhere a name may hold one.
   */
  public boolean inBrackets;

  /** Whether a slash divides. Elsewhere a name may hold one. */
  public boolean inRatio;

  private final RecordedText input;
  private char[] buffer = new char[1 << 13];
  private int position;
  private int limit;
  private boolean ended;
  private int line = 1;
  private int column = 1;

  public Cursor(RecordedText input) {
    this.input = input;
  }

  public char peek() {
    return peek(0);
  }

  /** Looks ahead. Only a token is ever looked across, so looking too far is a token too long. */
  public char peek(int ahead) {
    if (ahead > InputLimits.TOKEN_LENGTH) {
      throw place().error(InputLimits.tooLong("name, number or line"));
    }
    return position + ahead < limit || fill(ahead) ? buffer[position + ahead] : END;
  }

  /** Moves past characters that were peeked at, none of them a line's end. */
  public void skip(int count) {
    position += count;
    column += count;
  }

  /** Moves to the start of the next line. */
  public void skipLine() {
    while (!endsLine(peek())) {
      skip(1);
    }
    if (peek() != END) {
      position++;
      line++;
      column = 1;
    }
  }

  public void skipBlanks() {
    while (isBlank(peek())) {
      skip(1);
    }
  }

  /** Returns the first offset, from the given one on, that holds no space or tab. */
  public int afterBlanks(int ahead) {
    int offset = ahead;
    while (isBlank(peek(offset))) {
      offset++;
    }
    return offset;
  }

  /** Returns the offset at which this line ends. */
  public int lineLength() {
    int length = 0;
    while (!endsLine(peek(length))) {
      int end = position + length;
      while (end < limit && buffer[end] != '\n') {
        end++;
      }
      length = end - position;
    }
    return length;
  }

  /** Returns the offset of the first blank in a range that was peeked at, or else its end. */
  public int wordEnd(int from, int to) {
    int offset = from;
    while (offset < to && !isBlank(buffer[position + offset])) {
      offset++;
    }
    return offset;
  }

  /** Likewise for the first character that is no blank. */
  public int wordStart(int from, int to) {
    int offset = from;
    while (offset < to && isBlank(buffer[position + offset])) {
      offset++;
    }
    return offset;
  }

  /** Returns whether the ASCII text stands at the offset, in either case. Give it in lower case. */
  public boolean has(int ahead, String text) {
    for (int index = 0; index < text.length(); index++) {
      char found = peek(ahead + index);
      if ((found >= 'A' && found <= 'Z' ? found + ('a' - 'A') : found) != text.charAt(index)) {
        return false;
      }
    }
    return true;
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }

  public Position place() {
    return new Position(input.name(), line, column);
  }

  public static boolean isBlank(char character) {
    return character == ' ' || character == '\t';
  }

  public static boolean endsLine(char character) {
    return character == '\n' || character == END;
  }

  @Override
  public int length() {
    return limit - position;
  }

  @Override
  public char charAt(int index) {
    return buffer[position + index];
  }

  @Override
  public String subSequence(int from, int to) {
    return new String(buffer, position + from, to - from);
  }

  @Override
  public String toString() {
    return subSequence(0, length());
  }

  private boolean fill(int ahead) {
    while (!ended && position + ahead >= limit) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      if (limit > buffer.length / 2) {
        buffer = Arrays.copyOf(buffer, 2 * buffer.length);
      }
      int read = input.read(buffer, limit, buffer.length - limit);
      ended = read < 0;
      limit += Math.max(read, 0);
    }
    return position + ahead < limit;
  }
}
