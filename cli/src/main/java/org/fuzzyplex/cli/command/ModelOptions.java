package org.fuzzyplex.cli.command;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.format.TableLayout;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Observations;
import org.fuzzyplex.solversheets.SolverSheets;
import org.fuzzyplex.tables.Tables;

/** How a model is read, and the uncertainty that is laid over it. */
public final class ModelOptions {
  /** The help for an operand that names a model. */
  public static final String HELP =
      "A .flp, .lp or .mps file, also as .gz, .bz2 or .zip; a MathProg .mod file; a .csv, .tsv or"
          + " .xlsx table; or - for standard input.";

  private static final String STANDARD_INPUT = "-";

  private final Supplier<List<Path>> data;
  private final Supplier<Optional<Path>> observations;
  private final Supplier<Optional<String>> format;
  private final ChangeOptions changing;
  private final Supplier<Optional<Path>> uncertainty;
  private final Supplier<Boolean> fuzzyVariables;
  private final Supplier<Optional<TableLayout>> layout;
  private final Supplier<Boolean> maximize;
  private final Supplier<Optional<String>> sheet;
  private final Supplier<Optional<Charset>> encoding;

  /** Declares the options. */
  public ModelOptions(Syntax syntax) {
    data =
        syntax.repeatable(
            "--data",
            "[NAME=]FILE",
            Path.class,
            "A data file or a table for an indexed model, perhaps of one parameter. Repeatable.");
    observations =
        syntax.option(
            "--observations",
            "TABLE",
            Path.class,
            "Past values or scenarios of some parameters, which move together.");
    format =
        syntax.option(
            "--input-format",
            "F",
            String.class,
            "Read the model as flp, lp, mps, table or mathprog, whatever its name.");
    changing = new ChangeOptions(syntax);
    uncertainty =
        syntax.option(
            "--uncertainty",
            "TABLE",
            Path.class,
            "Replace single entries by the estimates in a table: row, column, and value or low,"
                + " mode, high.");
    fuzzyVariables =
        syntax.flag(
            "--fuzzy-variables", "Make every continuous variable fuzzy, a grid's shipments too.");
    layout =
        syntax.option(
            "--layout",
            "L",
            TableLayout.class,
            "Read the model as a table: lp, transportation or assignment.");
    maximize = syntax.flag("--maximize", "A grid holds profits, not costs.");
    sheet =
        syntax.option(
            "--sheet",
            "NAME",
            String.class,
            "A sheet by its name or number, or a block such as Plan!B3:E5.");
    encoding =
        syntax.option(
            "--encoding",
            "NAME",
            Charset.class,
            "The text's encoding, such as windows-1250, where it is not recognised.");
  }

  /** Reads a model for one solve, prints its warnings, and applies the options. */
  public LoadedModel read(String file, Console console, Fuzzyplex fuzzyplex, Settings settings) {
    Optional<String> ranking =
        settings.constraintRanking().isPresent()
            ? settings.constraintRanking()
            : settings.ranking();
    ReadOptions options = modelOptions(file);
    return read(
        file,
        console,
        ranking.isPresent()
            ? options.withRanking(fuzzyplex.plugins().ranking(ranking.get()))
            : options,
        List.of());
  }

  /** Reads a model, or one case of it, for several methods and rankings. */
  public LoadedModel read(String file, Console console, List<Change> varied) {
    return read(file, console, modelOptions(file), varied);
  }

  private LoadedModel read(String file, Console console, ReadOptions given, List<Change> varied) {
    console.files().reading(Values.path(file.equals(STANDARD_INPUT) ? "/dev/stdin" : file));
    long started = System.nanoTime();
    ReadOptions options = withObservations(given, console);
    List<Change> cellEstimates = cellEstimates(file, options);
    for (Change estimate : cellEstimates) {
      options = options.withChange(estimate);
    }
    options = changing.beforeReading(options, varied);
    FuzzyModel model;
    try (Progress progress = console.progress("Reading")) {
      progress.accept(file);
      if (file.equals(STANDARD_INPUT)) {
        // The user may be typing the model where the line would be drawn.
        progress.hide();
        model = ModelFiles.read(console.in(), "<stdin>", options);
      } else {
        model = ModelFiles.read(Values.path(file), options);
      }
      model.sources().forEach(console.files()::reading);
      model = cellEstimates.isEmpty() ? addEstimates(model, file, options) : model;
      model = changing.afterReading(model, varied);
    }
    model.warnings().forEach(console::warn);
    return new LoadedModel(file, model, options, Duration.ofNanos(System.nanoTime() - started));
  }

  /** Estimates for a Solver workbook's cells must be known before its formulas are computed. */
  private List<Change> cellEstimates(String file, ReadOptions options) {
    return uncertainty.get().isPresent() && SolverSheets.holdsModel(Values.path(file), options)
        ? SolverSheets.estimates(uncertainty.get().orElseThrow(), textOptions(false))
        : List.of();
  }

  /** The sheet is that of the observations if no other file takes it. */
  private ReadOptions withObservations(ReadOptions options, Console console) {
    if (observations.get().isEmpty()) {
      return options;
    }
    boolean ownsSheet =
        sheet.get().isPresent() && options.sheet().isEmpty() && uncertainty.get().isEmpty();
    Observations observed =
        Tables.observations(observations.get().orElseThrow(), textOptions(ownsSheet));
    observed.warnings().forEach(console::warn);
    return options.withObservations(observed);
  }

  private ReadOptions modelOptions(String file) {
    boolean ownsSheet =
        sheet.get().isPresent()
            && (Tables.isWorkbook(Values.path(file))
                || data.get().stream().anyMatch(Tables::isWorkbook)
                || (uncertainty.get().filter(Tables::isWorkbook).isEmpty() && hasTextTable(file)));
    ReadOptions options =
        withData(textOptions(ownsSheet))
            .withMaximize(maximize.get())
            .withFuzzyVariables(fuzzyVariables.get());

    options = layout.get().map(options::withLayout).orElse(options);
    return format.get().map(options::withFormat).orElse(options);
  }

  /** NAME=TABLE says which parameter a table holds, unless a file is called just that. */
  private ReadOptions withData(ReadOptions without) {
    ReadOptions options = without;
    for (Path file : data.get()) {
      String[] parts = file.toString().split("=", 2);
      if (parts.length == 2 && parts[0].matches("\\w+") && !Files.exists(file)) {
        options = options.withData(parts[0], Values.path(parts[1]));
      } else {
        List<Path> files = new ArrayList<>(options.data());
        files.add(file);
        options = options.withData(files);
      }
    }
    return options;
  }

  private boolean hasTextTable(String file) {
    return !data.get().isEmpty()
        || layout.get().isPresent()
        || file.matches("(?i).*\\.(csv|tsv|tab)(\\.gz)?");
  }

  private ReadOptions textOptions(boolean withSheet) {
    ReadOptions options = ReadOptions.defaults();
    options = withSheet ? options.withSheet(sheet.get().orElseThrow()) : options;
    return encoding.get().map(options::withEncoding).orElse(options);
  }

  /** The sheet is the model's if that has a workbook, and otherwise that of the estimates. */
  private FuzzyModel addEstimates(FuzzyModel model, String file, ReadOptions ofModel) {
    boolean sheetUnused = sheet.get().isPresent() && ofModel.sheet().isEmpty();
    if (uncertainty.get().isPresent()) {
      return Tables.withEstimates(model, uncertainty.get().orElseThrow(), textOptions(sheetUnused));
    }
    if (sheetUnused && observations.get().isEmpty()) {
      throw new InputException(file + ": --sheet is for a table");
    }
    return model;
  }
}
