package org.fuzzyplex.tables.internal.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyplex.model.InputException;

/** Opens a workbook with all its cells and formulas, within the limits on input. */
public final class WholeWorkbook {
  /** POI's model of a sheet takes about this many times the bytes of its XML, with room to work. */
  private static final int HEAP_PER_BYTE = 30;

  private static final int HEAP_PER_COPIED_BYTE = 8;
  private static final long MEBIBYTE = 1 << 20;

  private WholeWorkbook() {}

  /**
   * Returns whether the file is a sound workbook with this defined name. It loads no .xlsx sheet.
   */
  public static boolean defines(Path file, String name) {
    try (Workbook book = isOld(file) ? new XlsWorkbook(file) : XlsxWorkbook.open(file)) {
      return book.referenceOf(name).isPresent();
    } catch (IOException | RuntimeException damage) {
      // Reading it as a table names the damage.
      return false;
    }
  }

  /** Returns what a reader makes of the workbook, which is never saved. */
  public static <T> T use(Path file, Function<org.apache.poi.ss.usermodel.Workbook, T> reader) {
    try {
      if (isOld(file)) {
        try (InputStream bytes = Files.newInputStream(file)) {
          return reader.apply(new HSSFWorkbook(bytes, false));
        }
      }
      OPCPackage parts = WorkbookArchive.open(file);
      try {
        requireRoom(file, parts);
        return reader.apply(new XSSFWorkbook(parts));
      } finally {
        parts.revert();
      }
    } catch (IOException | RuntimeException damage) {
      throw Sheets.damaged(file, damage);
    }
  }

  private static boolean isOld(Path file) throws IOException {
    return FileMagic.valueOf(file.toFile()) == FileMagic.OLE2;
  }

  private static void requireRoom(Path file, OPCPackage parts) {
    long bytes =
        parts.getPartsByName(Pattern.compile(".*(sheet|Strings)[^/]*\\.xml")).stream()
            .mapToLong(PackagePart::getSize)
            .sum();
    requireHeap(file, "its sheets are", bytes * HEAP_PER_BYTE);
  }

  /**
   * Refuses a workbook that cannot be copied, since a copy holds even the parts that are not read.
   */
  public static void requireRoomForCopy(Path file) throws IOException {
    if (!isOld(file)) {
      try (ZipFile archive = ZipFile.builder().setPath(file).get()) {
        long bytes =
            Collections.list(archive.getEntries()).stream()
                .mapToLong(ZipArchiveEntry::getSize)
                .sum();
        requireHeap(file, "a copy of it is", bytes * HEAP_PER_COPIED_BYTE);
      }
    }
  }

  private static void requireHeap(Path file, String subject, long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          file
              + ": "
              + subject
              + " past the limit of this heap; raise that with JAVA_OPTS=-Xmx"
              + (bytes / MEBIBYTE * 5 / 4)
              + "m");
    }
  }
}
