package org.fuzzyplex.mathprog.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.internal.io.FileErrors;
import org.fuzzyplex.internal.io.TextInput;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.data.DataSection;
import org.fuzzyplex.mathprog.internal.eval.Budget;
import org.fuzzyplex.mathprog.internal.eval.Evaluation;
import org.fuzzyplex.mathprog.internal.lexer.Tokens;
import org.fuzzyplex.mathprog.internal.parser.ModelParser;
import org.fuzzyplex.mathprog.internal.program.ProgramGenerator;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.table.CsvInput;
import org.fuzzyplex.mathprog.internal.table.DataTables;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;

/** One reading of a model: its text, its data files and tables, and then the program. */
final class Translation implements Callable<FuzzyModel> {
  private final InputStream stream;
  private final String name;
  private final ReadOptions options;
  private final List<Path> tableFiles = new ArrayList<>();

  Translation(InputStream stream, String name, ReadOptions options) {
    this.stream = stream;
    this.name = name;
    this.options = options;
  }

  @Override
  public FuzzyModel call() {
    List<Path> dataFiles = new ArrayList<>();
    List<Path> tables = new ArrayList<>();
    for (Path file : options.data()) {
      (DataTables.isTable(file) || options.parameterOf(file).isPresent() ? tables : dataFiles)
          .add(file);
    }
    if (options.sheet().isPresent() && tables.isEmpty()) {
      throw new InputException(name + ": a sheet was chosen, but no table is among the data");
    }
    Data data = readModel(dataFiles.isEmpty());
    options.changes().forEach(data.changes()::add);
    for (Path file : dataFiles) {
      readDataFile(file, data);
    }
    Set<Entity> filled = tables.isEmpty() ? Set.of() : DataTables.read(tables, options, data);
    Budget budget = new Budget();
    for (Statement statement : data.model().statements()) {
      if (statement instanceof Statement.TableInput table) {
        readTable(table, data, new Evaluation(data, budget));
      }
    }
    Evaluation evaluation = new Evaluation(data, budget);
    for (Entity entity : filled) {
      evaluation.checkData(entity);
    }
    data.changes().parameters().forEach(evaluation::checkData);
    ModelBuilder builder = ProgramGenerator.generate(data, evaluation, budget);
    tableFiles.forEach(builder::source);
    PlanScript.of(data.model(), evaluation).ifPresent(builder::script);
    return builder.build();
  }

  private Data readModel(boolean withOwnData) {
    TextInput text = text(stream, name);
    Tokens tokens = new Tokens(text);
    Data data = new Data(ModelParser.parse(tokens));
    if (data.model().names(Entity.Kind.VARIABLE).isEmpty()) {
      throw tokens.peek().place().error("the model declares no variable before this point");
    }
    if (tokens.at("data") && withOwnData) {
      DataSection.parse(tokens, data, true);
    } else if (tokens.at("data")) {
      data.warnings().add(tokens.peek().place() + ": a data file replaces this data section");
    }
    return data;
  }

  private void readDataFile(Path file, Data data) {
    try (InputStream content = FileErrors.open(file)) {
      TextInput text = text(content, file.toString());
      DataSection.parse(new Tokens(text), data, false);
    } catch (IOException failure) {
      throw FileErrors.unreadable(file.toString(), failure);
    }
  }

  private void readTable(Statement.TableInput table, Data data, Evaluation evaluation) {
    String driver = evaluation.text(table.driver());
    Place place = table.driver().place();
    if (!driver.equals("CSV")) {
      throw place.error(
          "the table driver "
              + Excerpts.quoted(driver)
              + " is not supported; save the table as CSV");
    }
    if (table.arguments().isEmpty()) {
      throw place.error("the driver CSV needs the name of a file");
    }
    Expr file = table.arguments().get(0);
    CsvInput.read(table, locate(evaluation.text(file), file.place()), options, data);
  }

  /** Looks in the current folder, and then in the model's. */
  private Path locate(String file, Place place) {
    try {
      Path here = Path.of(file);
      Path besideModel = Files.exists(here) ? here : Path.of(name).resolveSibling(file);
      if (Files.isRegularFile(besideModel)) {
        tableFiles.add(besideModel);
        return besideModel;
      }
    } catch (InvalidPathException invalid) {
      throw place.error(Excerpts.quoted(file) + " is not the name of a file");
    }
    throw place.error(
        "there is no file " + Excerpts.quoted(file) + " in the current folder or the model's");
  }

  private TextInput text(InputStream content, String file) {
    return new TextInput(content, file, options.encoding().orElse(null));
  }
}
