package org.fuzzyplex.cli.command;

import com.google.common.base.Ascii;
import com.google.common.io.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.reports.ReportFormat;

/**
 * The value of an option that names a file to write.
 *
 * @param path the file, as typed
 */
public record OutputPath(Path path) {
  private static final Set<String> MODELS = Set.of("flp", "lp", "mps", "mod", "dat", "run");

  /** The extensions by which other programs choose how to open a file. */
  private static final Set<String> FORMATS =
      Set.of(
          "json", "csv", "tsv", "html", "htm", "xml", "yaml", "yml", "tex", "md", "rtf", "pdf",
          "png", "jpg", "jpeg", "svg", "doc", "docx", "odt", "xls", "xlsx", "xlsm", "xlsb", "ods",
          "parquet", "zip", "bz2", "xz", "jar");

  /** Replacing the file behind /dev/stdout would lose what the shell appended it to. */
  public boolean isStandardOutput() {
    return path.toString().equals("-") || path.toString().equals("/dev/stdout");
  }

  /** Returns the format that the name ends in, before any .gz. */
  Optional<ReportFormat> format() {
    return ReportFormat.of(Path.of("result." + extension()));
  }

  /** Refuses a name that is a model's, or that promises another format than the one written. */
  void requireFits(ReportFormat written, String advice) {
    String extension = extension();
    if (MODELS.contains(extension)) {
      throw new InputException(path + ": ." + extension + " is a model's extension; " + advice);
    }
    if (FORMATS.contains(extension) && !format().equals(Optional.of(written))) {
      throw new InputException(path + ": this would be no ." + extension + " file; " + advice);
    }
  }

  /** Returns the extension in lower case, before any .gz. */
  String extension() {
    return Files.getFileExtension(Ascii.toLowerCase(path.toString()).replaceFirst("\\.gz$", ""));
  }
}
