package org.fuzzyplex.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fuzzyplex.model.InputException;

/** Keeps a file from getting a name under which no program could open it. */
final class Extensions {
  private static final List<String> NEVER_WRITTEN =
      List.of(".pdf", ".png", ".svg", ".docx", ".xlsx", ".xls", ".ods");

  private Extensions() {}

  /** Refuses a name that ends in one of the given extensions, or in one of an office format. */
  static void refuse(Path file, String advice, String... others) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    if (NEVER_WRITTEN.contains(extension) || List.of(others).contains(extension)) {
      throw new InputException(file + ": this would be no " + extension + " file; " + advice);
    }
  }
}
