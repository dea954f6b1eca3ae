package org.fuzzyplex.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * The text of a file however it was saved: unpacked, decoded, with every line ending in {@code \n},
 * every kind of space a plain one, and invisible marks left out. It streams, and each failure is an
 * {@link InputException} with its place. Closing it leaves the stream open.
 */
public final class TextInput extends Reader {
  private static final int INVISIBLE = -1;

  /** So many bytes are shown to the detector of encodings. */
  private static final int SAMPLE = 1 << 16;

  private static final String ZERO_BYTE_ADVICE =
      "; the name of a zip archive or a workbook must end in .zip or .xlsx, and UTF-16 without a"
          + " byte-order mark needs --encoding";

  private final String name;
  private final InputStream bytes;

  /** Null while all bytes have been ASCII, which says nothing of the encoding. */
  private @Nullable Reader decoder;

  private long count;
  private final CharBuffer decoded = CharBuffer.allocate(SAMPLE).limit(0);
  private boolean afterReturn;
  private int line = 1;
  private int column = 1;

  /** Takes the name to give in messages, and the encoding if the user stated one. */
  public TextInput(InputStream stream, String name, @Nullable Charset encoding) {
    this.name = name;
    try {
      InputStream buffered = new BufferedInputStream(stream);
      bytes =
          mayBePacked(peek(buffered, 4))
              ? new BufferedInputStream(PackedFiles.unpacked(buffered))
              : buffered;
      decoder = encoding == null ? null : new InputStreamReader(bytes, encoding.newDecoder());
    } catch (IOException failure) {
      throw FileErrors.unreadable(name + ":1:1", failure);
    }
  }

  /** Returns the name that messages give. */
  public String name() {
    return name;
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
      decode(decoded.clear());
      count += decoded.position();
      if (count > InputLimits.FILE_BYTES) {
        throw new IOException(InputLimits.fileTooLarge());
      }
    } catch (CharacterCodingException invalid) {
      throw new InputException(
              place()
                  + ": the text from here on does not fit its encoding; save it as UTF-8, or give"
                  + " --encoding",
              invalid)
          .at(name, line, column);
    } catch (IOException failure) {
      throw FileErrors.unreadable(place(), failure).at(name, line, column);
    }
    return decoded.flip().hasRemaining();
  }

  private void decode(CharBuffer into) throws IOException {
    if (decoder == null) {
      byte[] sample = peek(bytes, SAMPLE);
      int length = Math.min(sample.length, SAMPLE / 2);
      // Only the first half is tested, so that the sample which decides has text to go by.
      if (isAscii(sample, length)) {
        into.put(new String(bytes.readNBytes(length), ISO_8859_1));
        return;
      }
      decoder = new InputStreamReader(bytes, encodingOf(sample).newDecoder());
    }
    into.position(Math.max(0, decoder.read(into.array())));
  }

  /**
   * The detector takes some valid UTF-8 with few accents for Thai, so it is asked about the rest.
   */
  private static Charset encodingOf(byte[] sample) throws IOException {
    if (!UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(SAMPLE), sample.length < SAMPLE)
        .isError()) {
      return UTF_8;
    }
    String detected = UniversalDetector.detectCharset(new ByteArrayInputStream(sample));
    return Charset.forName(detected == null ? "windows-1252" : detected);
  }

  private static byte[] peek(InputStream stream, int length) throws IOException {
    stream.mark(length);
    byte[] ahead = stream.readNBytes(length);
    stream.reset();
    return ahead;
  }

  private static boolean isAscii(byte[] sample, int length) {
    int bits = 0;
    for (int index = 0; index < length; index++) {
      bits |= sample[index];
    }
    return bits >= 0;
  }

  /** Plain text spares the command the loading of the library that unpacks. */
  private static boolean mayBePacked(byte[] start) {
    return !isAscii(start, start.length) || new String(start, ISO_8859_1).startsWith("BZh");
  }

  private int plain(char raw) {
    return switch (raw) {
      case '\n' -> afterReturn ? INVISIBLE : '\n';
      case '\r', '\f', 0x0b, 0x85, 0x2028, 0x2029 -> '\n';
      case 0 ->
          throw new InputException(
                  place() + ": this is not a text file: it has a zero byte" + ZERO_BYTE_ADVICE)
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
