package org.fuzzyplex.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The bytes of a file, through gzip if they start like it, up to the limit on a file's size. */
final class UnpackedBytes {
  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_SIGNATURE = 10;
  private static final int TRIAL_BYTES = 32 << 20;

  /** Deflate cannot expand data by more than this factor. */
  private static final long GREATEST_EXPANSION = 1032;

  private final InputStream stream;
  private long count;

  private UnpackedBytes(InputStream stream) {
    this.stream = stream;
  }

  static UnpackedBytes of(InputStream raw) throws IOException {
    byte[] magic = raw.readNBytes(LONGEST_SIGNATURE);
    refuseOtherPacking(new String(magic, ISO_8859_1));
    InputStream whole = prepend(magic, raw);
    if (magic.length < 2 || magic[0] != 0x1f || magic[1] != (byte) 0x8b) {
      return new UnpackedBytes(whole);
    }
    byte[] head = whole.readNBytes(TRIAL_BYTES);
    if (head.length * GREATEST_EXPANSION > InputLimits.FILE_BYTES) {
      refuseIfTooLarge(head);
    }
    try {
      return new UnpackedBytes(gunzip(prepend(head, whole)));
    } catch (EOFException | ZipException damage) {
      throw damaged(damage);
    }
  }

  /** Fills the range unless the bytes end first, and returns how many were read. */
  int read(byte[] into, int offset, int length) throws IOException {
    int read;
    try {
      read = stream.readNBytes(into, offset, length);
    } catch (EOFException | ZipException damage) {
      throw damaged(damage);
    }
    count += read;
    if (count > InputLimits.FILE_BYTES) {
      throw new IOException(InputLimits.fileTooLarge());
    }
    return read;
  }

  private static void refuseOtherPacking(String start) throws IOException {
    if (start.startsWith("PK\3\4")) {
      throw new IOException(
          "this is not a text file; the name of a zip archive or a workbook must end in .zip or"
              + " .xlsx");
    }
    // A bzip2 stream has a digit for its block size, and then the digits of pi.
    refuseIf(start.startsWith("BZh") && start.startsWith("1AY&SY", 4), "bzip2");
    refuseIf(start.startsWith("\3757zXZ"), "xz");
    refuseIf(start.startsWith("(\265/\375"), "zstd");
    refuseIf(start.startsWith("7z\274\257"), "7-Zip");
    refuseIf(start.startsWith("Rar!\32"), "RAR");
  }

  private static void refuseIf(boolean packed, String packer) throws IOException {
    if (packed) {
      throw new IOException(
          "this file is packed with " + packer + "; unpack it first, or pack it with gzip or zip");
    }
  }

  /** Unpacks without parsing, so that a huge file is refused before its model fills the heap. */
  private static void refuseIfTooLarge(byte[] head) throws IOException {
    try (InputStream trial = gunzip(new ByteArrayInputStream(head))) {
      byte[] scratch = new byte[BUFFER];
      long size = 0;
      for (int read = 0; read >= 0; read = trial.read(scratch)) {
        size += read;
        if (size > InputLimits.FILE_BYTES) {
          throw new IOException(InputLimits.fileTooLarge() + " once decompressed");
        }
      }
    } catch (EOFException | ZipException expected) {
      // The head may stop in mid-stream, and the real pass reports true damage with its place.
    }
  }

  private static InputStream gunzip(InputStream packed) throws IOException {
    // Java 17 looks for a further gzip member only while bytes are "available", unlike in a pipe.
    InputStream neverIdle =
        new FilterInputStream(packed) {
          @Override
          public int available() {
            return 1;
          }
        };
    return new GZIPInputStream(neverIdle, BUFFER);
  }

  private static InputStream prepend(byte[] head, InputStream rest) throws IOException {
    PushbackInputStream whole = new PushbackInputStream(rest, head.length + 1);
    whole.unread(head);
    return whole;
  }

  private static IOException damaged(IOException damage) {
    return new IOException("the gzip data is damaged or cut short", damage);
  }
}
