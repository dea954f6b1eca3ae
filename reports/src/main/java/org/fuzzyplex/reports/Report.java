package org.fuzzyplex.reports;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.format.OutputFiles;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.Placing;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.conformance.Outcome;

/**
 * A result, a comparison or a check, ready to be written in any of its {@linkplain #formats
 * formats}. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Result result = Fuzzyplex.create().solve(ModelFiles.read(Path.of("plan.flp")));
 * Report.of("plan.flp", result).write(Path.of("plan.html"));
 * }</pre>
 *
 * <p>The output is the same in every locale. Names from a model are escaped, so that no terminal,
 * spreadsheet or browser takes one for a command.
 */
public final class Report {
  private final Document document;
  private final ReportOptions options;

  private Report(Document document, ReportOptions options) {
    this.document = document;
    this.options = options;
  }

  private Report(Document document) {
    this(document, ReportOptions.DEFAULTS);
  }

  /** Reports a solve, whatever its status. The model's name heads the HTML page. */
  public static Report of(String modelName, Result result) {
    return new Report(new ResultDocument(checkNotNull(modelName), checkNotNull(result)));
  }

  /** Reports the comparison of one model. */
  public static Report of(Comparison comparison) {
    return ofComparisons(List.of(comparison));
  }

  /** Reports the comparisons of several models. */
  public static Report ofComparisons(List<Comparison> comparisons) {
    return new Report(new ComparisonDocument(List.copyOf(comparisons)));
  }

  /** Reports the order in which the named ranking has placed some numbers. */
  public static Report ofRanks(String ranking, List<Placing> placings) {
    return new Report(new RanksDocument(checkNotNull(ranking), List.copyOf(placings)));
  }

  /** Reports how the named ranking did against the axioms. It has no HTML form. */
  public static Report ofAxioms(String ranking, AxiomCheck check) {
    return new Report(new AxiomsDocument(checkNotNull(ranking), checkNotNull(check)));
  }

  /** Reports how the named solver did in the conformance checks. It has no HTML form. */
  public static Report ofConformance(String solver, List<Outcome> outcomes) {
    return new Report(
        new ConformanceDocument("solver", checkNotNull(solver), List.copyOf(outcomes)));
  }

  /** Reports how the named method did in its conformance checks. It has no HTML form. */
  public static Report ofMethodConformance(String method, List<Outcome> outcomes) {
    return new Report(
        new ConformanceDocument("method", checkNotNull(method), List.copyOf(outcomes)));
  }

  /**
   * Lists plugins with their options. It has no HTML form.
   *
   * @param kind what they are, such as "rankings", which is also their key in JSON
   * @param problems a line for each plugin that could not be loaded
   */
  public static Report ofPlugins(String kind, List<Description> plugins, List<String> problems) {
    return new Report(
        new ListingDocument(checkNotNull(kind), List.copyOf(plugins), List.copyOf(problems)));
  }

  /** Says whether text shows every line. By default long lists are shortened. */
  public Report withUnabridgedText(boolean unabridged) {
    return new Report(
        document, new ReportOptions(unabridged, options.readTimes(), options.table()));
  }

  /** Gives the time that each model took to read, by its name, for the timings in JSON. */
  public Report withReadTimes(Map<String, Duration> times) {
    return new Report(
        document, new ReportOptions(options.unabridged(), Map.copyOf(times), options.table()));
  }

  /** Chooses what the CSV of a comparison lists. By default it lists the runs. */
  public Report withComparisonTable(ComparisonTable table) {
    return new Report(
        document,
        new ReportOptions(options.unabridged(), options.readTimes(), checkNotNull(table)));
  }

  /** Returns the formats in which it can be written. */
  public Set<ReportFormat> formats() {
    return Collections.unmodifiableSet(document.formats());
  }

  /** Returns the warnings of a solve or a comparison, which text and CSV leave to the caller. */
  public List<String> warnings() {
    return document.warnings();
  }

  /**
   * Writes a file whole or not at all, in the format that its name ends in, or else as text.
   *
   * @throws org.fuzzyplex.model.InputException if the file cannot be written
   * @throws IllegalArgumentException if the report has no such format
   */
  public void write(Path file) {
    ReportFormat format = ReportFormat.of(file).orElse(ReportFormat.TEXT);
    OutputFiles.write(file, out -> write(format, out));
  }

  /**
   * Writes the bytes of a format, with text in UTF-8, and leaves the stream open.
   *
   * @throws IllegalArgumentException if the report has no such format
   */
  public void write(ReportFormat format, OutputStream out) throws IOException {
    if (format == ReportFormat.XLSX) {
      requireFormat(format);
      document.xlsx(checkNotNull(out));
    } else {
      OutputFiles.text(text -> write(format, text)).writeTo(out);
    }
  }

  /**
   * Writes the characters of a format, and leaves the writer open.
   *
   * @throws IllegalArgumentException if the report has no such format, or it is no form of text
   */
  public void write(ReportFormat format, Writer out) throws IOException {
    checkNotNull(out);
    requireFormat(format);
    switch (format) {
      case TEXT -> document.text(out, options);
      case JSON -> document.json(out, options);
      case CSV -> document.csv(out, options);
      case HTML -> document.html(out);
      case XLSX ->
          throw new IllegalArgumentException("a workbook is no text; write it to a stream");
    }
  }

  private void requireFormat(ReportFormat format) {
    checkArgument(formats().contains(checkNotNull(format)), "this report has no %s form", format);
  }

  /** Returns what {@link #write(ReportFormat, Writer)} would write. */
  public String toString(ReportFormat format) {
    StringWriter text = new StringWriter();
    try {
      write(format, text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return text.toString();
  }

  /** Returns the report as text. */
  @Override
  public String toString() {
    return toString(ReportFormat.TEXT);
  }
}
