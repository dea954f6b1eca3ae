package org.fuzzyplex.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into characters. A byte-order mark decides the encoding, then the caller's choice,
 * then the zero bytes of UTF-16. The rest is UTF-8, in which any stray byte is Windows-1252.
 */
final class Decoder {
  private final UnpackedBytes source;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).limit(0);
  private final CharsetDecoder decoder;
  private final boolean guessed;
  private boolean ended;
  private boolean usedCodePage;

  Decoder(UnpackedBytes source, @Nullable Charset chosen) throws IOException {
    this.source = source;
    refill();
    Charset known = marked();
    if (known == null) {
      known = chosen != null ? chosen : unmarkedUtf16();
    }
    guessed = known == null;
    decoder = (known == null ? UTF_8 : known).newDecoder();
  }

  /** Returns whether any byte so far was taken as Windows-1252. */
  boolean usedCodePage() {
    return usedCodePage;
  }

  /** Puts some characters into an empty buffer, or none when the bytes have ended. */
  void decode(CharBuffer into) throws IOException {
    while (true) {
      boolean invalid = decoder.decode(bytes, into, ended).isError();
      if (invalid && guessed && into.hasRemaining()) {
        into.put(windows1252(bytes.get()));
        usedCodePage = true;
      } else if (into.position() > 0 || (ended && !invalid)) {
        return;
      } else if (invalid) {
        throw new IOException("the bytes here are not valid " + decoder.charset());
      } else {
        refill();
      }
    }
  }

  private void refill() throws IOException {
    bytes.compact();
    int wanted = bytes.remaining();
    int read = source.read(bytes.array(), bytes.position(), wanted);
    ended = read < wanted;
    bytes.position(bytes.position() + read).flip();
  }

  private @Nullable Charset marked() {
    if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
      return startsWith(0xff) ? UTF_16LE : UTF_16BE;
    }
    return startsWith(0xef, 0xbb, 0xbf) ? UTF_8 : null;
  }

  /** In UTF-16, digits and punctuation have a zero for their high byte. */
  private @Nullable Charset unmarkedUtf16() {
    int length = Math.min(bytes.limit(), 1024);
    int[] zeros = new int[2];
    for (int index = 0; index < length; index++) {
      zeros[index % 2] += bytes.get(index) == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most <= length / 10 || Math.min(zeros[0], zeros[1]) > most / 4) {
      return null;
    }
    return zeros[1] == most ? UTF_16LE : UTF_16BE;
  }

  private boolean startsWith(int... mark) {
    for (int index = 0; index < mark.length; index++) {
      if (index >= bytes.limit() || bytes.get(index) != (byte) mark[index]) {
        return false;
      }
    }
    return true;
  }

  /** The five bytes that the code page leaves out keep their value, as on Windows. */
  private static char windows1252(byte code) {
    char same = (char) (code & 0xff);
    if (same >= 0xa0) {
      return same;
    }
    char mapped = new String(new byte[] {code}, Charset.forName("windows-1252")).charAt(0);
    return mapped == 0xfffd ? same : mapped;
  }
}
