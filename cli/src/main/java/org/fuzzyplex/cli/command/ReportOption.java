package org.fuzzyplex.cli.command;

import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --report}. */
public final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a self-contained page with charts.")
  private @Nullable OutputPath file;

  /** Returns whether a page was asked for. */
  public boolean isGiven() {
    return file != null;
  }

  /** Refuses, before any work is done, a name that is not a page's. */
  public void check() {
    if (file != null) {
      file.requireFits(ReportFormat.HTML, "--report writes a page, such as plan.html");
    }
  }

  /** Writes the page, whole or not at all, if one was asked for. */
  public void write(Console console, Report page) {
    if (file != null) {
      console.save(file.path(), out -> page.write(ReportFormat.HTML, out));
    }
  }
}
