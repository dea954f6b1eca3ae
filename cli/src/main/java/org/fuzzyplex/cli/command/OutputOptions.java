package org.fuzzyplex.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.reports.ReportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --format}, {@code --output} and {@code --all}. */
public final class OutputOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json or csv. By default text, or what the name of the output ends in.")
  private @Nullable ReportFormat format;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Write the result here, not to standard output. With solve, FILE.xlsx is a workbook.")
  private @Nullable OutputPath file;

  @Option(names = "--all", description = "Shorten nothing in the text.")
  private boolean all;

  private boolean workbooks;

  /** Returns the options of a command whose result can also be a workbook. */
  public static OutputOptions withWorkbooks() {
    OutputOptions options = new OutputOptions();
    options.workbooks = true;
    return options;
  }

  /** Returns the chosen format. */
  public ReportFormat format() {
    return format != null
        ? format
        : file().flatMap(OutputPath::format).filter(this::isWritten).orElse(ReportFormat.TEXT);
  }

  /** Refuses, before any work is done, a format that does not fit the place where it would go. */
  public void check() {
    if (format == ReportFormat.XLSX || format == ReportFormat.HTML) {
      throw new InputException(
          "solve --output FILE.xlsx writes a workbook, and --report FILE.html a page; neither takes"
              + " --format");
    }
    if (file != null) {
      file.requireFits(
          format(),
          "--output writes .txt, .json or .csv, and with solve .xlsx; any --format must agree with"
              + " the name");
    }
  }

  /** Writes the result to its file, whole or not at all, or else to standard output. */
  public void write(Console console, Report report) throws IOException {
    Report chosen = report.withUnabridgedText(all);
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
    return Optional.ofNullable(file).filter(named -> !named.isStandardOutput());
  }
}
