package org.fuzzyplex.cli.command;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.format.TableLayout;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.model.Uncertainty;
import org.fuzzyplex.tables.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a model is read, and the uncertainty that is laid over it. */
public final class ModelOptions {
  /** The help for an operand that names a model. */
  public static final String HELP =
      "A .flp, .lp or .mps file, also as .gz or .zip; a MathProg .mod file; a .csv, .tsv or .xlsx"
          + " table; or - for standard input.";

  private static final String STANDARD_INPUT = "-";

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "A data file or a table for an indexed model. Repeatable.")
  private List<Path> data = new ArrayList<>();

  @Option(
      names = "--input-format",
      paramLabel = "F",
      description = "Read the model as flp, lp, mps, table or mathprog, whatever its name.")
  private @Nullable String format;

  @Option(
      names = "--spread",
      paramLabel = "PART=LOW%,HIGH%",
      description =
          "Make each crisp number of costs, rhs or matrix a triangle. One percentage means both."
              + " Repeatable.")
  private List<String> spreads = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description = "Let every inequality be violated by this much, such as 10%% or 2.")
  private @Nullable String tolerance;

  @Option(
      names = "--uncertainty",
      paramLabel = "TABLE",
      description =
          "Replace single entries by the estimates in a table: row, column, and value or low, mode,"
              + " high.")
  private @Nullable Path uncertainty;

  @Option(
      names = "--fuzzy-variables",
      description = "Make every continuous variable fuzzy, a grid's shipments too.")
  private boolean fuzzyVariables;

  @Option(
      names = "--layout",
      paramLabel = "L",
      description = "Read the model as a table: lp, transportation or assignment.")
  private @Nullable TableLayout layout;

  @Option(names = "--maximize", description = "A grid holds profits, not costs.")
  private boolean maximize;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook, by name or number.")
  private @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The text's encoding, such as windows-1250, where it is not recognised.")
  private @Nullable Charset encoding;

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
            : options);
  }

  /** Reads a model for several methods and rankings. */
  public LoadedModel read(String file, Console console) {
    return read(file, console, modelOptions(file));
  }

  private LoadedModel read(String file, Console console, ReadOptions options) {
    console.files().reading(Values.path(file.equals(STANDARD_INPUT) ? "/dev/stdin" : file));
    long started = System.nanoTime();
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
      model = addEstimates(addUncertainty(model), file, options);
    }
    model.warnings().forEach(console::warn);
    return new LoadedModel(file, model, Duration.ofNanos(System.nanoTime() - started));
  }

  private ReadOptions modelOptions(String file) {
    boolean ownsSheet =
        sheet != null
            && (Tables.isWorkbook(Values.path(file)) || data.stream().anyMatch(Tables::isWorkbook));
    ReadOptions options =
        textOptions(ownsSheet)
            .withData(data)
            .withMaximize(maximize)
            .withFuzzyVariables(fuzzyVariables);
    options = layout == null ? options : options.withLayout(layout);
    return format == null ? options : options.withFormat(format);
  }

  private ReadOptions textOptions(boolean withSheet) {
    ReadOptions options = ReadOptions.defaults();
    options = withSheet && sheet != null ? options.withSheet(sheet) : options;
    return encoding == null ? options : options.withEncoding(encoding);
  }

  /** The sheet is the model's if that has a workbook, and otherwise that of the estimates. */
  private FuzzyModel addEstimates(FuzzyModel model, String file, ReadOptions ofModel) {
    boolean sheetUnused = sheet != null && ofModel.sheet().isEmpty();
    if (uncertainty != null) {
      return Tables.withEstimates(model, uncertainty, textOptions(sheetUnused));
    }
    if (sheetUnused) {
      throw new InputException(file + ": --sheet is for an .xlsx workbook");
    }
    return model;
  }

  private FuzzyModel addUncertainty(FuzzyModel read) {
    FuzzyModel model = read;
    for (String spread : spreads) {
      model = Uncertainty.spread(model, spread);
    }
    return tolerance == null ? model : Uncertainty.tolerance(model, Tolerance.parse(tolerance));
  }
}
