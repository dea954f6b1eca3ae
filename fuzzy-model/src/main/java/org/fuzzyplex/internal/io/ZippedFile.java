package org.fuzzyplex.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.fuzzyplex.internal.text.Excerpts;

/**
 * The one file in a zip archive. The archive is checked whole before any of it is parsed.
 *
 * @param name the archive's name and then the file's, for messages and for its extension
 * @param content the file's bytes
 */
public record ZippedFile(String name, InputStream content) {
  private static final int MOST_FILES_COUNTED = 1000;

  /** Returns whether the name is that of a zip archive. */
  public static boolean isArchive(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** Reads the archive, or throws an InputException if it does not hold exactly one file. */
  public static ZippedFile in(InputStream archive, String name) {
    try {
      byte[] bytes = archive.readNBytes((int) InputLimits.FILE_BYTES + 1);
      String file = onlyFile(bytes);
      ZipInputStream content = open(bytes);
      moveToFile(content);
      return new ZippedFile(name + "/" + file, content);
    } catch (EOFException | ZipException | IllegalArgumentException damage) {
      String cause = "the zip archive is damaged, cut short or encrypted; unpack it first";
      throw FileErrors.unreadable(name, new IOException(cause, damage));
    } catch (IOException failure) {
      throw FileErrors.unreadable(name, failure);
    }
  }

  private static String onlyFile(byte[] archive) throws IOException {
    List<String> files = new ArrayList<>();
    try (ZipInputStream zip = open(archive)) {
      long room = archive.length > InputLimits.FILE_BYTES ? -1 : InputLimits.FILE_BYTES;
      for (ZipEntry entry = zip.getNextEntry();
          entry != null && files.size() < MOST_FILES_COUNTED;
          entry = zip.getNextEntry()) {
        room -= zip.skip(room + 1);
        if (room < 0) {
          throw new IOException(InputLimits.fileTooLarge() + " once decompressed");
        }
        if (isFile(entry)) {
          files.add(entry.getName());
        }
      }
    }
    if (files.size() != 1) {
      throw new IOException(
          files.isEmpty()
              ? "this is no zip archive, or an empty one"
              : "the zip archive holds " + Excerpts.list(files) + "; unpack the one to read");
    }
    String file = files.get(0).substring(files.get(0).lastIndexOf('/') + 1);
    return file.replaceAll("\\p{Cc}", "?");
  }

  private static void moveToFile(ZipInputStream zip) throws IOException {
    ZipEntry entry = zip.getNextEntry();
    while (entry != null && !isFile(entry)) {
      entry = zip.getNextEntry();
    }
  }

  /** macOS adds files of its own to an archive. */
  private static boolean isFile(ZipEntry entry) {
    return !entry.isDirectory()
        && !entry.getName().startsWith("__MACOSX/")
        && !entry.getName().endsWith(".DS_Store");
  }

  /** A name that is not marked as UTF-8 may hold any bytes, and Latin-1 refuses none. */
  private static ZipInputStream open(byte[] archive) {
    return new ZipInputStream(new ByteArrayInputStream(archive), ISO_8859_1);
  }
}
