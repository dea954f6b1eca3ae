package org.fuzzyplex.internal.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.fuzzyplex.internal.text.Excerpts;

/**
 * Unpacks gzip, bzip2 and zip files. Each is first unpacked without being parsed, so that one past
 * the limit on a file's size is refused before its model fills the heap.
 */
public final class PackedFiles {
  /** So much of a compressed stream is held for that trial. */
  private static final int TRIAL_BYTES = 32 << 20;

  /**
   * The one file in a zip archive.
   *
   * @param name the archive's name and then the file's, for messages and for its extension
   * @param content the file's bytes
   */
  public record Member(String name, InputStream content) {}

  private PackedFiles() {}

  /** Returns the one file of a zip archive, or throws an InputException if it has not just one. */
  public static Member onlyMember(InputStream archive, String name) {
    try {
      byte[] bytes = archive.readNBytes((int) InputLimits.FILE_BYTES);
      ZipFile zip = open(bytes);
      List<ZipArchiveEntry> files = Collections.list(zip.getEntries());
      // macOS adds files of its own to an archive.
      files.removeIf(
          entry ->
              entry.isDirectory()
                  || entry.getName().startsWith("__MACOSX/")
                  || entry.getName().endsWith(".DS_Store"));
      List<String> names =
          files.stream().map(file -> file.getName().replaceAll("\\p{Cc}", "?")).toList();
      if (files.size() != 1) {
        throw new IOException(
            files.isEmpty()
                ? "the zip archive is empty"
                : "the zip archive holds " + Excerpts.list(names) + "; unpack the one to read");
      }
      CRC32 checksum = new CRC32();
      refuseIfTooLarge(new CheckedInputStream(zip.getInputStream(files.get(0)), checksum));
      if (checksum.getValue() != files.get(0).getCrc()) {
        throw new IOException("the zip archive is damaged");
      }
      String file = names.get(0).substring(names.get(0).lastIndexOf('/') + 1);
      return new Member(name + "/" + file, zip.getInputStream(files.get(0)));
    } catch (IOException failure) {
      throw FileErrors.unreadable(name, failure);
    }
  }

  /** Returns the bytes of a stream that can be marked, unpacked if they are compressed. */
  static InputStream unpacked(InputStream stream) throws IOException {
    String packer;
    try {
      packer = CompressorStreamFactory.detect(stream);
    } catch (CompressorException notCompressed) {
      return stream;
    }
    if (!packer.equals(CompressorStreamFactory.GZIP)
        && !packer.equals(CompressorStreamFactory.BZIP2)) {
      throw new IOException(
          "this file is packed with "
              + packer
              + "; unpack it first, or pack it with gzip, bzip2 or zip");
    }
    CompressorStreamFactory factory = new CompressorStreamFactory(true);
    byte[] head = stream.readNBytes(TRIAL_BYTES);
    InputStream trial = factory.createCompressorInputStream(packer, new ByteArrayInputStream(head));
    refuseIfTooLarge(trial);
    PushbackInputStream whole = new PushbackInputStream(stream, head.length);
    whole.unread(head);
    return factory.createCompressorInputStream(packer, new BufferedInputStream(whole));
  }

  private static ZipFile open(byte[] archive) throws IOException {
    try {
      return ZipFile.builder()
          .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
          .get();
    } catch (IOException damage) {
      throw new IOException("this is no zip archive, or one that is damaged or cut short", damage);
    }
  }

  private static void refuseIfTooLarge(InputStream trial) throws IOException {
    byte[] scratch = new byte[1 << 16];
    long size = 0;
    try (trial) {
      for (int read = 0; read >= 0 && size <= InputLimits.FILE_BYTES; size += read) {
        read = trial.read(scratch);
      }
    } catch (IOException expected) {
      // A head may stop in mid-stream, and the real pass reports true damage with its place.
    }
    if (size > InputLimits.FILE_BYTES) {
      throw new IOException(InputLimits.fileTooLarge() + " once decompressed");
    }
  }
}
