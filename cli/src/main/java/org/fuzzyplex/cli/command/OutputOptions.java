package org.fuzzyplex.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.format.OutputFiles;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;
import org.fuzzyplex.result.Result;

/** {@code --format}, {@code --output} and {@code --all}. */
public final class OutputOptions {
  private final Supplier<Optional<ReportFormat>> format;
  private final Supplier<Optional<OutputPath>> file;
  private final Supplier<Boolean> all;

  /** Declares the options. */
  public OutputOptions(Syntax syntax) {

    format =
        syntax.option(
            "--format",
            "FORMAT",
            ReportFormat.class,
            "text, json, csv or latex. By default text, or what the name of the output ends in.");
    file =
        syntax.option(
            "--output",
            "FILE",
            OutputPath.class,
            "Write the result here, not to standard output. FILE.xlsx is a workbook.");
    all = syntax.flag("--all", "Shorten nothing in the text.");
  }

  /** Returns the chosen format. */
  public ReportFormat format() {
    return format
        .get()
        .or(() -> file().flatMap(OutputPath::format).filter(named -> named != ReportFormat.HTML))
        .orElse(ReportFormat.TEXT);
  }

  /** Refuses, before any work is done, a format that does not fit the place where it would go. */
  public void check() {
    if (format.get().isPresent()
        && (format() == ReportFormat.XLSX || format() == ReportFormat.HTML)) {
      throw new InputException(
          "--output FILE.xlsx writes a workbook, and --report FILE.html a page; neither takes"
              + " --format");
    }
    if (file.get().isPresent()) {
      file.get()
          .orElseThrow()
          .requireFits(
              format(),
              "--output writes .txt, .json, .csv, .tex or .xlsx; any --format must agree"
                  + " with the name");
    }
  }

  /** Checks the output of a solve, and returns the copy of a Solver workbook if it is to be one. */
  public Optional<WorkbookCopy> checkFor(LoadedModel loaded) {
    Optional<WorkbookCopy> copy =
        file()
            .filter(named -> format.get().isEmpty())
            .flatMap(named -> WorkbookCopy.of(loaded, named));
    if (copy.isEmpty()) {
      check();
    }
    return copy;
  }

  /** Writes the result to its file, whole or not at all, or else to standard output. */
  public void write(Console console, Report report) throws IOException {
    Report chosen = report.withUnabridgedText(all.get());
    write(console, chosen, out -> chosen.write(format(), out));
  }

  /** Writes the result into a copy of the model's workbook. */
  public void write(Console console, Report report, WorkbookCopy copy, Result result)
      throws IOException {
    write(console, report, out -> copy.write(result, report, out));
  }

  private void write(Console console, Report chosen, OutputFiles.Content content)
      throws IOException {
    Optional<Path> target = file().map(OutputPath::path);
    if (target.isPresent() && console.maySave(target.get())) {
      console.save(target.get(), content);
    } else {
      target.ifPresent(
          kept -> console.warn("the run was stopped, so " + kept + " was left as it was"));
      ReportFormat printable = format() == ReportFormat.XLSX ? ReportFormat.TEXT : format();
      console.print(out -> chosen.write(printable, out));
    }
  }

  /** Returns whether the result goes to a file, and not to standard output. */
  public boolean goesToFile() {
    return file().isPresent();
  }

  /** Returns whether nothing is to be shortened. */
  public boolean wantsAll() {
    return all.get();
  }

  private Optional<OutputPath> file() {
    return file.get().filter(named -> !named.isStandardOutput());
  }
}
