package org.fuzzyplex.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.format.OutputFiles;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;

/** {@code --report} and {@code --figures}. */
public final class ReportOption {
  private final Supplier<Optional<OutputPath>> file;
  private final Supplier<Optional<Path>> figures;

  /** Declares the options. */
  public ReportOption(Syntax syntax) {
    file =
        syntax.option(
            "--report",
            "FILE.html",
            OutputPath.class,
            "Also write a self-contained page with charts.");
    figures =
        syntax.option(
            "--figures", "FOLDER", Path.class, "Also write each chart there as an SVG file.");
  }

  /** Returns whether charts were asked for. */
  public boolean isGiven() {
    return file.get().isPresent() || figures.get().isPresent();
  }

  /**
   * Refuses, before any work is done, a name that is not a page's, and a folder that cannot be
   * made.
   */
  public void check() {
    figures.get().ifPresent(ReportOption::makeFolder);
    file.get()
        .ifPresent(
            named ->
                named.requireFits(ReportFormat.HTML, "--report writes a page, such as plan.html"));
  }

  /** Writes the page and the charts that were asked for, each whole or not at all. */
  public void write(Console console, Report page) {
    file.get()
        .ifPresent(named -> console.save(named.path(), out -> page.write(ReportFormat.HTML, out)));
    figures.get().ifPresent(folder -> writeFigures(console, page.figures(), folder));
  }

  private static void writeFigures(Console console, Map<String, String> charts, Path folder) {
    if (charts.isEmpty()) {
      console.warn("this result has no chart, so nothing was written to " + folder);
    }
    charts.keySet().forEach(name -> console.files().writing(folder.resolve(name)));
    charts.forEach(
        (name, svg) -> console.save(folder.resolve(name), OutputFiles.text(out -> out.write(svg))));
  }

  private static void makeFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          folder + ": --figures needs a folder, and none can be made there", e);
    }
  }
}
