package org.fuzzyplex.mathprog.internal.table;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.tables.Tables;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.fuzzyplex.tables.internal.sheet.Sheets;
import org.jspecify.annotations.Nullable;

/** Reads the tables that are given as data, in the order in which they depend on one another. */
public final class DataTables {
  private static final List<String> EXTENSIONS =
      List.of(".csv", ".tsv", ".tab", ".xlsx", ".xlsm", ".xls", ".ods");

  /** A sheet in which no heading names a parameter. */
  private record Unheaded(Path file, Sheet sheet, SheetTables finder) {}

  private final Destination to;
  private final ReadOptions options;
  private final Figures figures;
  private final List<Sheet> sheets = new ArrayList<>();
  private final Set<Path> used = new HashSet<>();
  private final Map<Path, Sheet> chosen = new HashMap<>();

  private DataTables(Data data, ReadOptions options) {
    this.options = options;
    to = Destination.of(data);
    figures = new Figures(to);
  }

  /** Returns whether a file's name is that of a table, and not of a MathProg data file. */
  public static boolean isTable(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return EXTENSIONS.stream().anyMatch(end -> name.endsWith(end) || name.endsWith(end + ".gz"));
  }

  /** Reads every sheet of the files, and returns the sets and parameters that they fill. */
  public static Set<Entity> read(List<Path> files, ReadOptions options, Data data) {
    DataTables reader = new DataTables(data, options);
    reader.readVisible(files);
    files.forEach(reader::readReserve);
    reader.to.passedOver().requireNoLoss();
    reader.sheets.forEach(sheet -> data.warnings().addAll(sheet.warnings()));
    return reader.to.sets().filled();
  }

  private void readVisible(List<Path> files) {
    List<DataTable> tables = new ArrayList<>();
    List<Unheaded> unheaded = new ArrayList<>();
    for (Path file : files) {
      for (Sheet sheet : open(file, files.size() == 1)) {
        SheetTables finder = new SheetTables(sheet, to, figures, stated(file, sheet));
        List<DataTable> found = finder.byHeadings();
        tables.addAll(found);
        if (found.isEmpty()) {
          unheaded.add(new Unheaded(file, sheet, finder));
        } else {
          used.add(file);
        }
      }
    }
    if (options.sheet().isPresent() && chosen.isEmpty()) {
      // This refuses the choice, and lists what there is to choose from.
      Sheets.all(files.get(0), options);
    }
    // A list is a set's own data, so it comes before any table could give the set its keys.
    tables.sort(Comparator.comparing(table -> !(table instanceof ListColumns)));
    tables.forEach(this::read);
    unheaded.removeIf(this::readByName);
    unheaded.forEach(this::passOver);
    figures.read(parameter -> true);
    for (Path file : files) {
      String name = options.parameterOf(file).orElse(null);
      if (name != null
          && to.sets().filled().stream().noneMatch(filled -> filled.name().equals(name))) {
        throw new InputException(file + ": no column or grid of this table fits " + name);
      }
    }
  }

  private List<Sheet> open(Path file, boolean isOnly) {
    List<Sheet> all = isOnly ? Sheets.all(file, options) : Sheets.allUnlessChosen(file, options);
    List<Sheet> filled = all.stream().filter(sheet -> !sheet.lines().isEmpty()).toList();
    if (filled.isEmpty()) {
      throw new InputException(file + ": this table is empty");
    }
    sheets.addAll(filled);
    filled.stream().filter(Sheet::isChosen).forEach(sheet -> chosen.put(file, sheet));
    return filled;
  }

  private @Nullable Entity stated(Path file, Sheet sheet) {
    Place place = new CellPlace(sheet, sheet.lines().get(0).first());
    return options
        .parameterOf(file)
        .map(name -> to.data().receiver(name, Entity.Kind.PARAMETER, place))
        .orElse(null);
  }

  private void read(DataTable table) {
    table.read();
    to.sets().endTable();
  }

  /** Reads the sheet by its rows, as the parameter that it is named for, or as single figures. */
  private boolean readByName(Unheaded other) {
    DataTable table = other.finder.unheaded();
    if (table != null) {
      read(table);
      used.add(other.file);
      return true;
    }
    List<Line> rest = figures.takeFromTitle(other.sheet, other.sheet.lines());
    if (!rest.equals(other.sheet.lines())) {
      used.add(other.file);
      to.passedOver().sheet(other.sheet, rest, "only its single figures name a parameter");
      return true;
    }
    return false;
  }

  /** A workbook may have sheets of notes, but a file must give something. */
  private void passOver(Unheaded other) {
    Sheet sheet = other.sheet;
    String cause = other.finder.cause();
    if (!used.contains(other.file)) {
      throw sheet.error(cause + "; --data NAME=TABLE says which it holds" + sheet.blockAdvice());
    }
    sheet.warn(sheet.lines().get(0).first(), "the sheet was ignored: " + cause);
    to.passedOver().sheet(sheet, sheet.lines(), cause);
  }

  /**
   * A hidden sheet gives what nothing else does, and is otherwise taken for an old copy. So is
   * every other sheet once the user has chosen a block, since that only settles a doubt about its
   * own.
   */
  private void readReserve(Path file) {
    Predicate<Entity> lacking = to.sets()::lacksValues;
    OldCopies copies = new OldCopies(to);
    Sheet choice = chosen.get(file);
    if ((choice != null && !choice.isBlock())
        || !Tables.isWorkbook(file)
        || to.headings().parameters().stream().noneMatch(lacking.or(copies::mayKeepDefault))) {
      return;
    }
    for (Sheet sheet :
        choice == null ? Sheets.hidden(file, options) : Sheets.others(file, options, choice)) {
      Figures ownFigures = new Figures(to);
      SheetTables finder = new SheetTables(sheet, to, ownFigures, null);
      List<DataTable> tables = finder.byHeadingsOrName();
      if (tables.isEmpty()) {
        to.passedOver()
            .sheet(sheet, ownFigures.takeFromTitle(sheet, sheet.lines()), finder.cause());
      }
      Set<Entity> before = Set.copyOf(to.sets().filled());
      tables.forEach(table -> readReserve(table, lacking));
      ownFigures.read(lacking);
      List<String> given =
          Sets.difference(to.sets().filled(), before).stream().map(Entity::name).toList();
      if (!given.isEmpty()) {
        sheet.warn(
            sheet.lines().get(0).first(),
            "only this sheet gives " + Excerpts.list(given) + ", so it was read too");
        sheets.add(sheet);
      }
      copies.requireNothingNew(sheet);
    }
  }

  private void readReserve(DataTable table, Predicate<Entity> lacking) {
    Sheet sheet = table.body().sheet;
    Cell corner = table.body().header.first();
    if (table.fills().stream().allMatch(lacking)) {
      read(table);
    } else if (table.fills().stream().anyMatch(lacking)) {
      throw sheet.error(
          corner,
          "this sheet is hidden or not chosen, and has values that no other gives beside some that"
              + " others do; keep each once"
              + sheet.blockAdvice());
    } else {
      to.passedOver()
          .note(sheet, "the sheet", "it is hidden or not chosen, and others give its parameters");
    }
  }
}
