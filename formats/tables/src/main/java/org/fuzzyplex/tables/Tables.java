package org.fuzzyplex.tables;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Observations;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.tables.internal.TableFormat;
import org.fuzzyplex.tables.internal.layout.EstimateTable;
import org.fuzzyplex.tables.internal.layout.NumberSets;
import org.fuzzyplex.tables.internal.layout.ObservationTable;
import org.fuzzyplex.tables.internal.sheet.Sheets;

/**
 * Reads estimates from .csv, .tsv and .xlsx files. To read a whole model from such a table, call
 * {@link org.fuzzyplex.format.ModelFiles#read(Path)} with this jar installed.
 *
 * <pre>{@code
 * FuzzyModel crisp = ModelFiles.read(Path.of("bakery.csv"));
 * FuzzyModel fuzzy = Tables.withEstimates(crisp, Path.of("bakery-estimates.csv"));
 * }</pre>
 *
 * <p>Time and memory are linear in the file. Bad input is an {@link
 * org.fuzzyplex.model.InputException} that names the cell.
 */
public final class Tables {
  private Tables() {}

  /** Returns whether a file's name is that of a workbook, which has sheets to choose from. */
  public static boolean isWorkbook(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return TableFormat.WORKBOOKS.stream().anyMatch(name::endsWith);
  }

  /** Reads past values or scenarios, for {@link ReadOptions#withObservations}. */
  public static Observations observations(Path file) {
    return observations(file, ReadOptions.defaults());
  }

  /** Reads observations with the options' sheet and encoding. */
  public static Observations observations(Path file, ReadOptions options) {
    Objects.requireNonNull(options);
    return ObservationTable.read(
        Sheets.one(file, options, sheet -> ObservationTable.findHeader(sheet) >= 0));
  }

  /** Returns the model with the estimates of a file in place of its own entries. */
  public static FuzzyModel withEstimates(FuzzyModel model, Path file) {
    return withEstimates(model, file, ReadOptions.defaults());
  }

  /** Returns the model with the estimates of a file, read with the options' sheet and encoding. */
  public static FuzzyModel withEstimates(FuzzyModel model, Path file, ReadOptions options) {
    Objects.requireNonNull(model);
    Objects.requireNonNull(options);
    return EstimateTable.apply(
        Sheets.one(file, options, sheet -> sheet.find(EstimateTable::isHeader) >= 0), model);
  }

  /**
   * Returns the named numbers of each set in a table with the columns {@code set}, {@code name},
   * and {@code value} or {@code low}, {@code mode} and {@code high}.
   */
  public static Map<String, Map<String, FuzzyNumber>> numberSets(Path file, ReadOptions options) {
    Objects.requireNonNull(options);
    return NumberSets.read(
        Sheets.one(file, options, sheet -> sheet.find(NumberSets::isHeader) >= 0));
  }
}
