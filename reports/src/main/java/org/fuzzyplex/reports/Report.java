package org.fuzzyplex.reports;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.fuzzyplex.compare.Comparison;
import org.fuzzyplex.compare.Provenance;
import org.fuzzyplex.compare.RankTable;
import org.fuzzyplex.compare.Study;
import org.fuzzyplex.format.OutputFiles;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.ranking.AxiomCheck;
import org.fuzzyplex.ranking.Differences;
import org.fuzzyplex.ranking.Placing;
import org.fuzzyplex.reports.internal.chart.Figure;
import org.fuzzyplex.reports.internal.check.AxiomTableDocument;
import org.fuzzyplex.reports.internal.check.AxiomsDocument;
import org.fuzzyplex.reports.internal.check.ConformanceDocument;
import org.fuzzyplex.reports.internal.check.DifferencesDocument;
import org.fuzzyplex.reports.internal.check.ListingDocument;
import org.fuzzyplex.reports.internal.check.RankTableDocument;
import org.fuzzyplex.reports.internal.check.RanksDocument;
import org.fuzzyplex.reports.internal.compare.ComparisonDocument;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.result.ResultDocument;
import org.fuzzyplex.reports.internal.study.StudyDocument;
import org.fuzzyplex.reports.internal.study.WithProvenance;
import org.fuzzyplex.reports.internal.write.Document;
import org.fuzzyplex.reports.internal.write.HtmlPage;
import org.fuzzyplex.reports.internal.write.Json;
import org.fuzzyplex.reports.internal.write.LatexPage;
import org.fuzzyplex.reports.internal.write.Sheets;
import org.fuzzyplex.reports.internal.write.TextPage;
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
  /** Makes the document from the models' read times and the table that was chosen for CSV. */
  private final BiFunction<Map<String, Duration>, ComparisonTable, Document> subject;

  private final boolean unabridged;
  private final Map<String, Duration> readTimes;
  private final ComparisonTable table;

  private Report(
      BiFunction<Map<String, Duration>, ComparisonTable, Document> subject,
      boolean unabridged,
      Map<String, Duration> readTimes,
      ComparisonTable table) {
    this.subject = subject;
    this.unabridged = unabridged;
    this.readTimes = readTimes;
    this.table = table;
  }

  private Report(BiFunction<Map<String, Duration>, ComparisonTable, Document> subject) {
    this(subject, false, Map.of(), ComparisonTable.RUNS);
  }

  private Report(Document document) {
    this((times, table) -> document);
  }

  /** Reports a solve, whatever its status. The model's name heads the HTML page. */
  public static Report of(String modelName, Result result) {
    checkNotNull(modelName);
    checkNotNull(result);
    return new Report((times, table) -> new ResultDocument(modelName, result, times));
  }

  /** Reports the comparison of one model. */
  public static Report of(Comparison comparison) {
    return ofComparisons(List.of(comparison));
  }

  /** Reports the comparisons of several models. */
  public static Report ofComparisons(List<Comparison> comparisons) {
    List<Comparison> all = List.copyOf(comparisons);
    return new Report((times, table) -> new ComparisonDocument(all, times, DisplayText.of(table)));
  }

  /** Reports the order in which the named ranking has placed some numbers. */
  public static Report ofRanks(String ranking, List<Placing> placings) {
    return new Report(
        new RanksDocument(checkNotNull(ranking), List.copyOf(placings), Optional.empty()));
  }

  /** Reports the order of one set, with the preferences of a pairwise ranking. */
  public static Report ofRanks(String ranking, RankTable.Cell set) {
    return new Report(new RanksDocument(checkNotNull(ranking), set.placings(), set.preferences()));
  }

  /** Reports sets of numbers against rankings. */
  public static Report of(RankTable table) {
    return new Report(new RankTableDocument(checkNotNull(table)));
  }

  /** Reports the summary of a study, and its runs in brief. */
  public static Report of(Study study) {
    checkNotNull(study);
    return new Report((times, table) -> new StudyDocument(study, table == ComparisonTable.SUMMARY));
  }

  /** Reports the simplest pairs on which two named rankings differ. */
  public static Report ofDifferences(String ranking, String other, Differences differences) {
    return new Report(
        new DifferencesDocument(
            checkNotNull(ranking), checkNotNull(other), checkNotNull(differences)));
  }

  /** Reports one or more named rankings side by side against the axioms. */
  public static Report ofAxioms(Map<String, AxiomCheck> checks) {
    checkArgument(!checks.isEmpty(), "there is no check to report");
    return new Report(
        new AxiomTableDocument(
            checks.entrySet().stream()
                .map(each -> new AxiomsDocument(each.getKey(), each.getValue()))
                .toList()));
  }

  /** Reports how the named ranking did against the axioms. */
  public static Report ofAxioms(String ranking, AxiomCheck check) {
    return new Report(new AxiomsDocument(checkNotNull(ranking), checkNotNull(check)));
  }

  /** Reports how the named solver did in the conformance checks. */
  public static Report ofConformance(String solver, List<Outcome> outcomes) {
    return new Report(
        new ConformanceDocument("solver", checkNotNull(solver), List.copyOf(outcomes)));
  }

  /** Reports how the named method did in its conformance checks. */
  public static Report ofMethodConformance(String method, List<Outcome> outcomes) {
    return new Report(
        new ConformanceDocument("method", checkNotNull(method), List.copyOf(outcomes)));
  }

  /**
   * Lists plugins with their options.
   *
   * @param kind what they are, such as "rankings", which is also their key in JSON
   * @param problems a line for each plugin that could not be loaded
   */
  public static Report ofPlugins(String kind, List<Description> plugins, List<String> problems) {
    return new Report(
        new ListingDocument(checkNotNull(kind), List.copyOf(plugins), List.copyOf(problems)));
  }

  /** Says whether text and LaTeX show every line. By default long lists are shortened. */
  public Report withUnabridgedText(boolean unabridged) {
    return new Report(subject, unabridged, readTimes, table);
  }

  /** Gives the time that each model took to read, by its name, for the timings in JSON. */
  public Report withReadTimes(Map<String, Duration> times) {
    return new Report(subject, unabridged, Map.copyOf(times), table);
  }

  /** Chooses what the CSV of a comparison lists. By default it lists the runs. */
  public Report withComparisonTable(ComparisonTable table) {
    return new Report(subject, unabridged, readTimes, checkNotNull(table));
  }

  /** Adds what is needed to repeat the work. */
  public Report withProvenance(Provenance provenance) {
    checkNotNull(provenance);
    return new Report(
        subject.andThen(document -> new WithProvenance(document, provenance)),
        unabridged,
        readTimes,
        table);
  }

  /** Returns the formats in which it can be written, which are all. */
  public Set<ReportFormat> formats() {
    return Collections.unmodifiableSet(EnumSet.allOf(ReportFormat.class));
  }

  /**
   * Returns the warnings of a solve or a comparison, which text, LaTeX and CSV leave to the caller.
   */
  public List<String> warnings() {
    return document().warnings();
  }

  /**
   * Writes a file whole or not at all, in the format that its name ends in, or else as text.
   *
   * @throws org.fuzzyplex.model.InputException if the file cannot be written
   */
  public void write(Path file) {
    ReportFormat format = ReportFormat.of(file).orElse(ReportFormat.TEXT);
    OutputFiles.write(file, out -> write(format, out));
  }

  /** Writes the bytes of a format, with text in UTF-8, and leaves the stream open. */
  public void write(ReportFormat format, OutputStream out) throws IOException {
    if (format == ReportFormat.XLSX) {
      Sheets.write(document().sheets(), checkNotNull(out));
    } else {
      OutputFiles.text(text -> write(format, text)).writeTo(out);
    }
  }

  /** Writes a copy of an .xlsx, .xlsm or .xls workbook, with this report's sheets after its own. */
  public void writeAfter(InputStream workbook, OutputStream out) throws IOException {
    Sheets.writeAfter(checkNotNull(workbook), document().sheets(), checkNotNull(out));
  }

  /**
   * Writes the characters of a format, and leaves the writer open.
   *
   * @throws IllegalArgumentException for a workbook, which is no text
   */
  public void write(ReportFormat format, Writer out) throws IOException {
    checkNotNull(out);
    Document document = document();
    switch (format) {
      case TEXT -> new TextPage(out, unabridged).write(document);
      case LATEX -> new LatexPage(out, unabridged).write(document);
      case HTML -> new HtmlPage(out, document.title()).write(document);
      case JSON -> Json.write(document.json(), out);
      case CSV -> document.csv().write(out);
      case XLSX ->
          throw new IllegalArgumentException("a workbook is no text; write it to a stream");
    }
  }

  /**
   * Returns each chart of the HTML page as an SVG file that stands alone, by a file name that is
   * made from its title, such as {@code value-against-safety.svg}.
   */
  public Map<String, String> figures() {
    HtmlPage page = new HtmlPage(Writer.nullWriter(), "");
    document().write(page);
    Map<String, String> files = new LinkedHashMap<>();
    for (Figure chart : page.charts()) {
      String name = chart.fileName();
      String free = name;
      for (int copy = 2; files.containsKey(free + ".svg"); copy++) {
        free = name + "-" + copy;
      }
      files.put(free + ".svg", chart.svg());
    }
    return Collections.unmodifiableMap(files);
  }

  private Document document() {
    return subject.apply(readTimes, table);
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
