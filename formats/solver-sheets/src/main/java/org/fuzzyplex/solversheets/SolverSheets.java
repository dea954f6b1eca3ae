package org.fuzzyplex.solversheets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.solversheets.internal.CellEstimates;
import org.fuzzyplex.solversheets.internal.PlanCopy;
import org.fuzzyplex.solversheets.internal.SolverSheetFormat;

/**
 * Works with a workbook that holds a model of Excel's Solver. To read the model, call {@link
 * org.fuzzyplex.format.ModelFiles#read(Path, ReadOptions)} with this jar installed.
 *
 * <p>Macros never run, and links to other files are never opened.
 */
public final class SolverSheets {
  private SolverSheets() {}

  /** Returns whether the file would be read as a Solver model, and not as a table. */
  public static boolean holdsModel(Path file, ReadOptions options) {
    SolverSheetFormat format = new SolverSheetFormat();
    return options.layout().isEmpty()
        && options.format().map(format.id()::equalsIgnoreCase).orElse(true)
        && format.recognises(file, options);
  }

  /**
   * Reads a table of estimates with the columns {@code cell}, and {@code value} or {@code low},
   * {@code mode} and {@code high}. Give each change to {@link ReadOptions#withChange}.
   *
   * @return no change if the table has no column {@code cell}
   */
  public static List<Change> estimates(Path table, ReadOptions options) {
    return CellEstimates.read(Objects.requireNonNull(table), Objects.requireNonNull(options));
  }

  /**
   * Returns the bytes of a copy of the workbook, with a plan in its decision cells. Its formulas,
   * formats and Solver model stay, and Excel computes it afresh on opening.
   *
   * @param options those with which its model was read
   * @param plan the values by the variables' names; if it is empty, the cells stay as they are
   * @param withMacros whether an .xlsm workbook stays one, or becomes an .xlsx
   */
  public static byte[] copyWithPlan(
      Path file, ReadOptions options, Map<String, Double> plan, boolean withMacros) {
    return PlanCopy.of(file, Objects.requireNonNull(options), Map.copyOf(plan), withMacros);
  }
}
