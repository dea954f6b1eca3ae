package org.fuzzyplex.cli.command;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.reports.Report;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;
import org.fuzzyplex.solversheets.SolverSheets;
import org.fuzzyplex.tables.Tables;

/**
 * What {@code --output} writes for a Solver workbook: a copy with the plan, and our sheets after
 * its own.
 */
public final class WorkbookCopy {
  private final LoadedModel loaded;
  private final OutputPath target;

  private WorkbookCopy(LoadedModel loaded, OutputPath target) {
    this.loaded = loaded;
    this.target = target;
  }

  /**
   * Returns the copy that an output stands for, if the model is a Solver workbook and the output is
   * a workbook.
   */
  static Optional<WorkbookCopy> of(LoadedModel loaded, OutputPath target) {
    if (loaded.model().savedPlan().isEmpty() || !Tables.isWorkbook(target.path())) {
      return Optional.empty();
    }
    String original = new OutputPath(Path.of(loaded.name())).extension();
    if (!target.extension().equals(original)
        && !(original.equals("xlsm") && target.extension().equals("xlsx"))) {
      throw new InputException(
          target.path()
              + ": the result is a copy of "
              + loaded.name()
              + ", so its name must end in ."
              + original);
    }
    return Optional.of(new WorkbookCopy(loaded, target));
  }

  /** Writes the copy. Of a run over levels, the cells get the plan of the highest. */
  void write(Result result, Report report, OutputStream out) throws IOException {
    Result chosen =
        Lists.reverse(result.levels()).stream().filter(Result::hasPlan).findFirst().orElse(result);
    Map<String, Double> plan =
        chosen.variables().stream()
            .collect(Collectors.toMap(VariableResult::name, VariableResult::value));
    byte[] filled =
        SolverSheets.copyWithPlan(
            Path.of(loaded.name()), loaded.options(), plan, target.extension().equals("xlsm"));
    report.writeAfter(new ByteArrayInputStream(filled), out);
  }
}
