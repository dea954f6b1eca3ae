package org.fuzzyplex.cli.command;

import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;

/** {@code --report}. */
public final class ReportOption {
  private final Supplier<Optional<OutputPath>> file;

  /** Declares the options. */
  public ReportOption(Syntax syntax) {
    file =
        syntax.option(
            "--report",
            "FILE.html",
            OutputPath.class,
            "Also write a self-contained page with charts.");
  }

  /** Returns whether a page was asked for. */
  public boolean isGiven() {
    return file.get().isPresent();
  }

  /** Refuses, before any work is done, a name that is not a page's. */
  public void check() {
    file.get()
        .ifPresent(
            named ->
                named.requireFits(ReportFormat.HTML, "--report writes a page, such as plan.html"));
  }

  /** Writes the page, whole or not at all, if one was asked for. */
  public void write(Console console, Report page) {
    file.get()
        .ifPresent(named -> console.save(named.path(), out -> page.write(ReportFormat.HTML, out)));
  }
}
