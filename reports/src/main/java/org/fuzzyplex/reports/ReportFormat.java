package org.fuzzyplex.reports;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The forms in which a {@link Report} is written. Later releases may add to them. */
public enum ReportFormat {
  /** Aligned text, for people. */
  TEXT(".txt"),
  /** One JSON object, for programs. */
  JSON(".json"),
  /** One table of comma-separated values, for spreadsheets. */
  CSV(".csv"),
  /** A self-contained page with charts. */
  HTML(".html"),
  /** A workbook. It is no text, so it needs a stream. */
  XLSX(".xlsx"),
  /** The tables of the text, for a LaTeX document that uses booktabs. */
  LATEX(".tex");

  private final String extension;

  ReportFormat(String extension) {
    this.extension = extension;
  }

  /** Returns the format that a file's name ends in, in either letter case. */
  public static Optional<ReportFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (ReportFormat format : values()) {
      if (name.endsWith(format.extension)) {
        return Optional.of(format);
      }
    }
    return name.endsWith(".htm") ? Optional.of(HTML) : Optional.empty();
  }
}
