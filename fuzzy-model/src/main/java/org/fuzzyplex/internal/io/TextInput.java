package org.fuzzyplex.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.List;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file however it was saved: unpacked, decoded, with every line ending in {@code \n},
 * every kind of space a plain one, and invisible marks left out. It streams, and each failure is an
 * {@link InputException} with its place. Closing it leaves the stream open.
 */
public final class TextInput extends Reader {
  private static final int INVISIBLE = -1;

  private final String name;
  private final Decoder decoder;
  private final CharBuffer decoded = CharBuffer.allocate(1 << 13).limit(0);
  private boolean afterReturn;
  private int line = 1;
  private int column = 1;

  /** Takes the name to give in messages, and the encoding if the user stated one. */
  public TextInput(InputStream stream, String name, @Nullable Charset encoding) {
    this.name = name;
    try {
      decoder = new Decoder(UnpackedBytes.of(stream), encoding);
    } catch (IOException failure) {
      throw FileErrors.unreadable(name + ":1:1", failure);
    }
  }

  /** Returns the name that messages give. */
  public String name() {
    return name;
  }

  /** Returns what was doubtful about the text so far. */
  public List<String> warnings() {
    if (!decoder.usedCodePage()) {
      return List.of();
    }
    return List.of(
        name
            + " is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8"
            + " or state its encoding");
  }

  @Override
  public int read(char[] into, int offset, int length) {
    int end = offset;
    while (end == offset && length > 0) {
      if (!decoded.hasRemaining() && !refill()) {
        return -1;
      }
      end = copyPlain(into, end, Math.min(length, decoded.remaining()));
    }
    return end - offset;
  }

  @Override
  public void close() {}

  /** Moves decoded characters into the array, and returns where they end. */
  private int copyPlain(char[] into, int offset, int count) {
    char[] source = decoded.array();
    int end = offset;
    int index = decoded.position();
    int stop = index + count;
    while (index < stop) {
      int run = printableRun(source, index, stop);
      System.arraycopy(source, index, into, end, run);
      index += run;
      end += run;
      column += run;
      afterReturn &= run == 0;
      if (index < stop) {
        int plain = plain(source[index]);
        afterReturn = source[index++] == '\r';
        if (plain != INVISIBLE) {
          into[end++] = (char) plain;
          line += plain == '\n' ? 1 : 0;
          column = plain == '\n' ? 1 : column + 1;
        }
      }
    }
    decoded.position(stop);
    return end;
  }

  /** Counts the printable ASCII characters in a row, which pass as they are. */
  private static int printableRun(char[] source, int from, int to) {
    int index = from;
    while (index < to && source[index] >= ' ' && source[index] < 0x80) {
      index++;
    }
    return index - from;
  }

  private boolean refill() {
    try {
      decoder.decode(decoded.clear());
    } catch (IOException failure) {
      throw FileErrors.unreadable(place(), failure).at(name, line, column);
    }
    return decoded.flip().hasRemaining();
  }

  private int plain(char raw) {
    return switch (raw) {
      case '\n' -> afterReturn ? INVISIBLE : '\n';
      case '\r', '\f', 0x0b, 0x85, 0x2028, 0x2029 -> '\n';
      case 0 ->
          throw new InputException(place() + ": this is not a text file: it has a zero byte")
              .at(name, line, column);
      default -> isInvisible(raw) ? INVISIBLE : Character.isSpaceChar(raw) ? ' ' : raw;
    };
  }

  /** Returns whether it is a byte-order mark, DOS's end of file, or a hint for layout only. */
  public static boolean isInvisible(char character) {
    return switch (character) {
      case 0xfeff, 0x1a, 0xad, 0x200b, 0x200e, 0x200f, 0x2060 -> true;
      default -> character >= 0x202a && character <= 0x202e;
    };
  }

  private String place() {
    return name + ":" + line + ":" + column;
  }
}
