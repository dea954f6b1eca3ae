package org.fuzzyplex.tables.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.InputException;

/** Reads the sheets of a workbook that the user or the headings choose. */
record SheetChoice(String file, Workbook book) {
  /** Reads the visible sheets, or the hidden ones. */
  List<Sheet> all(boolean visible) throws IOException {
    List<Sheet> sheets = new ArrayList<>();
    for (Workbook.Tab tab : book.tabs()) {
      if (tab.visible() == visible) {
        sheets.add(book.read(tab));
      }
    }
    return sheets;
  }

  /** Reads a sheet by its name or its number, or a block by its range or its name. */
  Optional<Sheet> find(String choice) throws IOException {
    Optional<Workbook.Tab> tab = tab(choice);
    if (tab.isEmpty() && choice.matches("[1-9][0-9]{0,5}")) {
      tab = book.tabs().stream().skip(Integer.parseInt(choice) - 1).findFirst();
    }
    if (tab.isPresent()) {
      return Optional.of(book.read(tab.get()).chosen());
    }
    String reference = book.referenceOf(choice).orElse(choice);
    int mark = reference.lastIndexOf('!');
    Optional<Block> block = Block.parse(reference.substring(mark + 1).strip());
    List<Workbook.Tab> visible = book.tabs().stream().filter(Workbook.Tab::visible).toList();
    if (mark >= 0) {
      tab = tab(reference.substring(0, mark).replaceFirst("^'(.*)'$", "$1").replace("''", "'"));
    } else if (visible.size() == 1) {
      tab = Optional.of(visible.get(0));
    }
    return tab.isPresent() && reference.contains(":") && block.isPresent()
        ? Optional.of(book.read(tab.get()).only(block.get()))
        : Optional.empty();
  }

  Sheet require(String choice) throws IOException {
    Optional<Sheet> found = find(choice);
    if (found.isPresent()) {
      return found.get();
    }
    List<String> names = book.tabs().stream().map(Workbook.Tab::name).toList();
    String hint = Suggestions.hint(choice.replaceFirst("!.*", ""), names);
    throw new InputException(
        file
            + ": there is no sheet or block "
            + Excerpts.quoted(choice)
            + "; --sheet takes "
            + Excerpts.list(names)
            + ", or a block such as "
            + Excerpts.quoted(names.get(0) + "!B3:E5")
            + hint);
  }

  private Optional<Workbook.Tab> tab(String name) {
    String wanted = Cell.of(1, 1, name).text();
    return book.tabs().stream()
        .filter(tab -> Cell.of(1, 1, tab.name()).text().equalsIgnoreCase(wanted))
        .findFirst();
  }

  /** Reads the first visible sheet that holds what is wanted, or else the likeliest to be meant. */
  Sheet first(Predicate<Sheet> wanted) throws IOException {
    Sheet chosen = null;
    int chosenMerit = -1;
    List<String> tables = new ArrayList<>();
    for (Workbook.Tab tab : book.tabs()) {
      if (tab.visible()) {
        Sheet sheet = book.read(tab);
        int merit = wanted.test(sheet) ? 3 : isTabular(sheet) ? 2 : sheet.lines().isEmpty() ? 0 : 1;
        if (merit == 3 || (merit == 2 && chosenMerit < 3)) {
          tables.add(sheet.name());
        }
        if (merit > chosenMerit) {
          chosen = sheet;
          chosenMerit = merit;
        }
      }
    }
    if (chosen == null) {
      throw new InputException(file + ": the workbook has no visible sheet; name one with --sheet");
    }
    if (tables.size() > 1) {
      chosen.warn(
          file
              + ": of the sheets "
              + Excerpts.list(tables)
              + ", "
              + Excerpts.quoted(chosen.name())
              + " was read; --sheet chooses another");
    }
    return chosen;
  }

  private static boolean isTabular(Sheet sheet) {
    return sheet.lines().stream()
            .filter(line -> line.cells().size() > 2 && line.hasNumbers())
            .count()
        > 1;
  }
}
