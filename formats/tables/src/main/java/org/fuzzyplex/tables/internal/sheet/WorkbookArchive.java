package org.fuzzyplex.tables.internal.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCComplianceFlags;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.fuzzyplex.internal.io.InputLimits;
import org.fuzzyplex.model.InputException;

/**
 * Holds an .xlsx file to the limits on input. POI's own limits are static, and so belong to the
 * application. A part is measured just before it is first read, and counts only then.
 */
final class WorkbookArchive extends ZipFileZipEntrySource {
  /** Below this size any expansion is harmless. */
  private static final long SMALL = 16L << 20;

  private static final int GREATEST_EXPANSION = 100;

  /** Room for the longest cell, were each of its characters written as an entity. */
  private static final int LONGEST_RUN = 16 * InputLimits.TOKEN_LENGTH;

  private final Path file;
  private final long limit;
  private final Set<String> measured = new HashSet<>();
  private long unpacked;

  private WorkbookArchive(Path file, long size) throws IOException {
    super(ZipFile.builder().setPath(file).get());
    this.file = file;
    limit = Math.min(InputLimits.FILE_BYTES, Math.max(SMALL, GREATEST_EXPANSION * size));
  }

  /** Opens a package to read. Close it with {@link OPCPackage#revert}, which saves nothing. */
  static OPCPackage open(Path file) throws IOException {
    WorkbookArchive archive = new WorkbookArchive(file, Files.size(file));
    try {
      return OPCPackage.open(archive, OPCComplianceFlags.disableAll());
    } catch (InvalidFormatException invalid) {
      archive.close();
      throw new IOException(invalid.getMessage(), invalid);
    }
  }

  @Override
  public InputStream getInputStream(ZipArchiveEntry part) throws IOException {
    if (measured.add(part.getName())) {
      measure(part);
    }
    return super.getInputStream(part);
  }

  /** Counts the bytes themselves, since an archive may misstate its sizes. */
  private void measure(ZipArchiveEntry part) throws IOException {
    byte[] buffer = new byte[1 << 16];
    boolean isXml = part.getName().endsWith(".xml");
    int run = 0;
    try (InputStream bytes = super.getInputStream(part)) {
      for (int read = 0; read >= 0; read = bytes.read(buffer)) {
        unpacked += read;
        for (int index = 0; isXml && index < read && run <= LONGEST_RUN; index++) {
          run = buffer[index] == '<' ? 0 : run + 1;
        }
        if (run > LONGEST_RUN) {
          throw new InputException(
              file + ": a text in the workbook is past the limit of 65,536 characters");
        }
        if (unpacked > limit) {
          throw new InputException(
              file
                  + ": the workbook expands past the limit of "
                  + (limit == InputLimits.FILE_BYTES ? "1 GiB" : "100 times its size"));
        }
      }
    }
  }
}
