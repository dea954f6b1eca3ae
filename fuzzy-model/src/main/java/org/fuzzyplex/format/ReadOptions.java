package org.fuzzyplex.format;

import com.google.common.base.MoreObjects;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Observations;
import org.fuzzyplex.ranking.Ranking;
import org.jspecify.annotations.Nullable;

/**
 * What a file cannot say about itself. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * ModelFiles.read(Path.of("depots.xlsx"), ReadOptions.defaults().withSheet("Winter"));
 * }</pre>
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(new Values());

  /** Changed only before the constructor receives it. */
  private static final class Values {
    @Nullable String format;
    @Nullable Charset encoding;
    List<Path> data = List.of();
    Map<Path, String> parameters = Map.of();
    @Nullable TableLayout layout;
    @Nullable String sheet;
    boolean maximize;
    boolean fuzzyVariables;
    @Nullable Ranking ranking;
    List<Change> changes = List.of();
    List<String> later = List.of();
  }

  private final Values values;

  private ReadOptions(Values values) {
    this.values = values;
  }

  /** Returns the options that leave everything to the file's name and content. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Names the format, whatever the file is called: {@code flp}, {@code lp}, {@code mps}, or the id
   * of a {@link FormatProvider}, such as {@code table} or {@code mathprog}.
   */
  public ReadOptions withFormat(String id) {
    return with(copy -> copy.format = Objects.requireNonNull(id));
  }

  /** States the encoding of text, which is otherwise detected. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(copy -> copy.encoding = Objects.requireNonNull(encoding));
  }

  /** Names the files that hold the data of an indexed model, in the order in which to read them. */
  public ReadOptions withData(List<Path> files) {
    return with(copy -> copy.data = List.copyOf(files));
  }

  /** Adds a table to the data files, which holds this parameter whatever its headings say. */
  public ReadOptions withData(String parameter, Path table) {
    Map<Path, String> parameters = new HashMap<>(values.parameters);
    if (parameters.put(table, Objects.requireNonNull(parameter)) != null) {
      throw new InputException(table + ": a table can be named for only one parameter");
    }
    return with(
        copy -> {
          copy.data = Stream.concat(values.data.stream(), Stream.of(table)).toList();
          copy.parameters = Map.copyOf(parameters);
        });
  }

  /** Reads the file as a table with this layout, whatever it is called. */
  public ReadOptions withLayout(TableLayout layout) {
    return with(copy -> copy.layout = Objects.requireNonNull(layout));
  }

  /** Chooses the sheet of a workbook, by its name or by its number from 1. */
  public ReadOptions withSheet(String sheet) {
    return with(copy -> copy.sheet = Objects.requireNonNull(sheet));
  }

  /** Says whether a grid holds profits. By default it holds costs. */
  public ReadOptions withMaximize(boolean maximize) {
    return with(copy -> copy.maximize = maximize);
  }

  /**
   * Says whether every continuous variable is to be fuzzy. A grid whose supply and demand balance
   * at every point then gets equalities.
   */
  public ReadOptions withFuzzyVariables(boolean fuzzy) {
    return with(copy -> copy.fuzzyVariables = fuzzy);
  }

  /**
   * Gives the ranking that will read the rows. It decides whether the fuzzy supply of a grid covers
   * its fuzzy demand. By default their expected values decide.
   */
  public ReadOptions withRanking(Ranking ranking) {
    return with(copy -> copy.ranking = Objects.requireNonNull(ranking));
  }

  /**
   * Adds a change to the model's numbers. Changes are made in the order in which they are added.
   */
  public ReadOptions withChange(Change change) {
    List<Change> all = new ArrayList<>(values.changes);
    all.add(change);
    return withChanges(all);
  }

  /** Puts observed parameters in place of the model's own of those names, before any change. */
  public ReadOptions withObservations(Observations observations) {
    List<Change> all = new ArrayList<>(observations.changes());
    all.addAll(values.changes);
    return withChanges(all);
  }

  ReadOptions withChanges(List<Change> changes) {
    return with(copy -> copy.changes = List.copyOf(changes));
  }

  /** Returns the changes. A {@link FormatProvider} sees only those that name no entries. */
  public List<Change> changes() {
    return values.changes;
  }

  /** Lets a variable, a family of them, or a range of a workbook's cells wait for all the data. */
  public ReadOptions withLater(String name) {
    List<String> all = new ArrayList<>(values.later);
    all.add(name);
    return with(copy -> copy.later = List.copyOf(all));
  }

  /** Returns the names of the variables that are to wait. */
  public List<String> later() {
    return values.later;
  }

  /** Returns the format's id, if one was named. */
  public Optional<String> format() {
    return Optional.ofNullable(values.format);
  }

  /** Returns the encoding, if one was stated. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(values.encoding);
  }

  /** Returns the parameter that a data table was said to hold, if any. */
  public Optional<String> parameterOf(Path table) {
    return Optional.ofNullable(values.parameters.get(Objects.requireNonNull(table)));
  }

  /** Returns the data files. */
  public List<Path> data() {
    return values.data;
  }

  /** Returns the table's layout, if one was stated. */
  public Optional<TableLayout> layout() {
    return Optional.ofNullable(values.layout);
  }

  /** Returns the workbook's sheet, if one was chosen. */
  public Optional<String> sheet() {
    return Optional.ofNullable(values.sheet);
  }

  /** Returns whether a grid holds profits. */
  public boolean maximize() {
    return values.maximize;
  }

  /** Returns whether every continuous variable is to be fuzzy. */
  public boolean fuzzyVariables() {
    return values.fuzzyVariables;
  }

  /** Returns the ranking that will read the rows, if one was given. */
  public Optional<Ranking> ranking() {
    return Optional.ofNullable(values.ranking);
  }

  private ReadOptions with(Consumer<Values> change) {
    Values copy = new Values();
    copy.format = values.format;
    copy.encoding = values.encoding;
    copy.data = values.data;
    copy.parameters = values.parameters;
    copy.layout = values.layout;
    copy.sheet = values.sheet;
    copy.maximize = values.maximize;
    copy.fuzzyVariables = values.fuzzyVariables;
    copy.ranking = values.ranking;
    copy.changes = values.changes;
    copy.later = values.later;
    change.accept(copy);
    return new ReadOptions(copy);
  }

  @Override
  public String toString() {
    return MoreObjects.toStringHelper(this)
        .omitEmptyValues()
        .add("format", format())
        .add("encoding", encoding())
        .add("data", data())
        .add("layout", layout())
        .add("sheet", sheet())
        .add("maximize", maximize())
        .add("fuzzyVariables", fuzzyVariables())
        .add("ranking", ranking())
        .add("changes", changes())
        .add("later", later())
        .toString();
  }
}
