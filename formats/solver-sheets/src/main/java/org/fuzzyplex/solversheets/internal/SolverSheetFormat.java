package org.fuzzyplex.solversheets.internal;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyplex.format.FormatProvider;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solversheets.internal.book.Book;
import org.fuzzyplex.tables.Tables;
import org.fuzzyplex.tables.internal.sheet.WholeWorkbook;

/** Lets {@link org.fuzzyplex.format.ModelFiles} read the Solver model of a workbook. */
public final class SolverSheetFormat implements FormatProvider {
  @Override
  public String id() {
    return "solver";
  }

  /** A workbook's name does not tell whether it holds a table or a Solver model. */
  @Override
  public List<String> extensions() {
    return List.of();
  }

  @Override
  public boolean recognises(Path file, ReadOptions options) {
    return Tables.isWorkbook(file)
        && Files.isRegularFile(file)
        && WholeWorkbook.defines(file, SolverSheet.DECISIONS)
        && (options.sheet().isEmpty()
            || WholeWorkbook.use(
                file,
                workbook ->
                    !SolverSheet.candidates(new Book(file.toString(), workbook), options)
                        .isEmpty()));
  }

  @Override
  public boolean takesChanges() {
    return true;
  }

  @Override
  public boolean takesLater() {
    return true;
  }

  @Override
  public FuzzyModel read(InputStream stream, String name, ReadOptions options) {
    throw new InputException(name + ": a Solver workbook must be a file of its own");
  }

  @Override
  public FuzzyModel read(Path file, ReadOptions options) {
    return WholeWorkbook.use(
        file, workbook -> new Translation(new Book(file.toString(), workbook), options).model());
  }
}
