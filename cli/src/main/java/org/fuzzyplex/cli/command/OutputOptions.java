package org.fuzzyplex.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;

/** {@code --format}, {@code --output} and {@code --all}. */
public final class OutputOptions {
  private final Supplier<Optional<ReportFormat>> format;
  private final Supplier<Optional<OutputPath>> file;
  private final Supplier<Boolean> all;

  private final boolean workbooks;

  /** Declares the options. */
  public OutputOptions(Syntax syntax) {
    this(syntax, false);
  }

  private OutputOptions(Syntax syntax, boolean workbooks) {
    this.workbooks = workbooks;
    format =
        syntax.option(
            "--format",
            "FORMAT",
            ReportFormat.class,
            "text, json or csv. By default text, or what the name of the output ends in.");
    file =
        syntax.option(
            "--output",
            "FILE",
            OutputPath.class,
            "Write the result here, not to standard output. With solve, FILE.xlsx is a workbook.");
    all = syntax.flag("--all", "Shorten nothing in the text.");
  }

  /** Returns the options of a command whose result can also be a workbook. */
  public static OutputOptions withWorkbooks(Syntax syntax) {
    return new OutputOptions(syntax, true);
  }

  /** Returns the chosen format. */
  public ReportFormat format() {
    return format
        .get()
        .or(() -> file().flatMap(OutputPath::format).filter(this::isWritten))
        .orElse(ReportFormat.TEXT);
  }

  /** Refuses, before any work is done, a format that does not fit the place where it would go. */
  public void check() {
    if (format.get().isPresent()
        && (format() == ReportFormat.XLSX || format() == ReportFormat.HTML)) {
      throw new InputException(
          "solve --output FILE.xlsx writes a workbook, and --report FILE.html a page; neither takes"
              + " --format");
    }
    if (file.get().isPresent()) {
      file.get()
          .orElseThrow()
          .requireFits(
              format(),
              "--output writes .txt, .json or .csv, and with solve .xlsx; any --format must agree"
                  + " with the name");
    }
  }

  /** Writes the result to its file, whole or not at all, or else to standard output. */
  public void write(Console console, Report report) throws IOException {
    Report chosen = report.withUnabridgedText(all.get());
    Optional<Path> target = file().map(OutputPath::path);
    if (target.isPresent() && console.maySave(target.get())) {
      console.save(target.get(), out -> chosen.write(format(), out));
    } else {
      target.ifPresent(
          kept -> console.warn("the run was stopped, so " + kept + " was left as it was"));
      ReportFormat printable = format() == ReportFormat.XLSX ? ReportFormat.TEXT : format();
      console.print(out -> chosen.write(printable, out));
    }
  }

  /** HTML is left to {@code --report}. */
  private boolean isWritten(ReportFormat named) {
    return named != ReportFormat.HTML && (workbooks || named != ReportFormat.XLSX);
  }

  private Optional<OutputPath> file() {
    return file.get().filter(named -> !named.isStandardOutput());
  }
}
