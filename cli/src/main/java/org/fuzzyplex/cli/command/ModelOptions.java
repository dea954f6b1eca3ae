package org.fuzzyplex.cli.command;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.cli.table.Layout;
import org.fuzzyplex.cli.table.TableModel;
import org.fuzzyplex.cli.table.TableOptions;
import org.fuzzyplex.cli.table.Tables;
import org.fuzzyplex.cli.text.GridLabels;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.model.Uncertainty;
import org.fuzzyplex.ranking.Ranking;

/** How a model is read, and the uncertainty that is laid over it. */
public final class ModelOptions {
  /** The help for an operand that names a model. */
  public static final String HELP =
      "A .flp, .lp or .mps file, also as .gz; a .csv, .tsv or .xlsx table; or - for standard input.";

  private static final String STANDARD_INPUT = "-";

  private final Argument spreads;
  private final Argument tolerance;
  private final Argument uncertainty;
  private final Argument layout;
  private final Argument maximize;
  private final Argument sheet;
  private final Argument encoding;

  /** Declares the options. */
  public ModelOptions(Syntax syntax) {
    spreads =
        syntax.repeatable(
            "--spread",
            "PART=LOW%,HIGH%",
            "Make each crisp number of costs, rhs or matrix a triangle. One percentage means both. Repeatable.");
    tolerance =
        syntax.option(
            "--tolerance", "T", "Let every inequality be violated by this much, such as 10% or 2.");
    uncertainty =
        syntax.option(
            "--uncertainty",
            "TABLE",
            "Replace single entries by the estimates in a table: row, column, and value or low, mode, high.");
    layout =
        syntax.option(
            "--layout", "L", "Read the model as a table: lp, transportation or assignment.");
    maximize = syntax.flag("--maximize", "A grid holds profits, not costs.");
    sheet = syntax.option("--sheet", "NAME", "The sheet of a workbook, by name or number.");
    encoding =
        syntax.option(
            "--encoding",
            "NAME",
            "The text's encoding, such as windows-1250, where it is not recognised.");
  }

  /** Returns every file that reading these models would open, so that none is overwritten. */
  public List<Path> inputs(List<String> files) {
    List<Path> inputs = new ArrayList<>();
    for (String file : files) {
      inputs.add(Argument.pathOf(file.equals(STANDARD_INPUT) ? "/dev/stdin" : file));
    }
    uncertainty.path().ifPresent(inputs::add);
    return inputs;
  }

  /** Reads a model for one solve, prints its warnings, and applies the options. */
  public LoadedModel read(String file, Console console, Fuzzyplex fuzzyplex, Settings settings) {
    Optional<String> spec =
        settings.constraintRanking().isPresent()
            ? settings.constraintRanking()
            : settings.ranking();
    Optional<Ranking> ranking =
        spec.isPresent() && isTable(file)
            ? Optional.of(fuzzyplex.plugins().ranking(spec.get()))
            : Optional.empty();
    return read(file, console, List.of(settings.method().orElse("")), ranking);
  }

  /** Reads a model for several methods and rankings. */
  public LoadedModel read(String file, Console console, List<String> methods) {
    return read(file, console, methods, Optional.empty());
  }

  private LoadedModel read(
      String file, Console console, List<String> methods, Optional<Ranking> ranking) {
    long started = System.nanoTime();
    FuzzyModel model;
    Optional<GridLabels> grid = Optional.empty();
    try (Progress progress = console.progress("Reading")) {
      progress.accept(file);
      if (file.equals(STANDARD_INPUT)) {
        // The user may be typing the model where the line would be drawn.
        progress.hide();
      }
      if (isTable(file)) {
        TableModel table =
            readTable(
                file,
                console,
                tableOptions(Tables.isWorkbook(file), ranking, leavesVertices(methods)));
        model = table.model();
        grid = table.grid();
      } else {
        model = readModelFile(file, console);
      }
      if (maximize.isGiven() && grid.isEmpty()) {
        throw new InputException(
            file + ": --maximize is for a grid; this model states its own sense");
      }
      model = addEstimates(addUncertainty(model), file);
    }
    for (String warning : model.warnings()) {
      console.warn(warning);
    }
    return new LoadedModel(file, model, grid, Duration.ofNanos(System.nanoTime() - started));
  }

  private boolean isTable(String file) {
    return layout.isGiven() || Tables.isTable(file);
  }

  /** Whether an optimum may lie between the whole plans of an assignment. */
  private boolean leavesVertices(List<String> methods) {
    return tolerance.isGiven()
        || methods.stream().anyMatch(method -> method.matches("(?is).*(rommelfanger|zimmermann).*"))
        || spreads.values().stream()
            .anyMatch(spread -> !spread.toLowerCase(Locale.ROOT).contains("costs"));
  }

  private TableModel readTable(String file, Console console, TableOptions options) {
    return file.equals(STANDARD_INPUT)
        ? Tables.read(console.in(), "<stdin>", options)
        : Tables.read(Argument.pathOf(file), options);
  }

  /** The sheet is the model's if that is a workbook, and otherwise that of the estimates. */
  private FuzzyModel addEstimates(FuzzyModel model, String file) {
    boolean sheetUnused = sheet.isGiven() && !Tables.isWorkbook(file);
    if (uncertainty.isGiven()) {
      return Tables.withEstimates(
          model,
          uncertainty.path().orElseThrow(),
          tableOptions(sheetUnused, Optional.empty(), false));
    }
    if (sheetUnused) {
      throw new InputException(file + ": --sheet is for an .xlsx workbook");
    }
    return model;
  }

  private TableOptions tableOptions(
      boolean withSheet, Optional<Ranking> ranking, boolean integral) {
    return new TableOptions(
        layout.choice(Layout.values()),
        withSheet ? sheet.value() : Optional.empty(),
        charset(),
        maximize.isGiven(),
        ranking,
        integral);
  }

  /** Spreadsheets also save tables as .txt, and standard input has no name to go by. */
  private FuzzyModel readModelFile(String file, Console console) {
    try {
      return readText(file, console);
    } catch (InputException refusal) {
      boolean unnamed =
          file.equals(STANDARD_INPUT) || file.toLowerCase(Locale.ROOT).endsWith(".txt");
      if (unnamed && String.valueOf(refusal.getMessage()).contains("expected Maximize")) {
        throw new InputException(
            refusal.getMessage() + "; if this is a table, give --layout", refusal);
      }
      throw refusal;
    }
  }

  private FuzzyModel readText(String file, Console console) {
    Optional<Charset> charset = charset();
    if (file.equals(STANDARD_INPUT)) {
      return charset.isPresent()
          ? ModelFiles.read(console.in(), "<stdin>", charset.get())
          : ModelFiles.read(console.in(), "<stdin>");
    }
    Path path = Argument.pathOf(file);
    return charset.isPresent() ? ModelFiles.read(path, charset.get()) : ModelFiles.read(path);
  }

  private FuzzyModel addUncertainty(FuzzyModel read) {
    FuzzyModel model = read;
    for (String spread : spreads.values()) {
      model = Uncertainty.spread(model, spread);
    }
    return tolerance.isGiven()
        ? Uncertainty.tolerance(model, Tolerance.parse(tolerance.text()))
        : model;
  }

  private Optional<Charset> charset() {
    try {
      return encoding.isGiven() ? Optional.of(Charset.forName(encoding.text())) : Optional.empty();
    } catch (IllegalArgumentException e) {
      throw encoding.refusal("an encoding such as UTF-8, windows-1250 or Shift_JIS", "");
    }
  }
}
