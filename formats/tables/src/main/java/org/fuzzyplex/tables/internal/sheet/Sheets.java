package org.fuzzyplex.tables.internal.sheet;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.internal.io.FileErrors;
import org.fuzzyplex.internal.io.TextInput;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.InputException;

/** Opens delimited text and workbooks as sheets of cells. A file's content tells which it is. */
public final class Sheets {
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  /** How .xls files start, and .xlsx files that have a password. */
  private static final byte[] COMPOUND_FILE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

  private interface Reading<T> {
    T from(SheetChoice book) throws IOException;
  }

  /** Text is a workbook of one sheet, which is named for its file. */
  private record Text(Sheet sheet) implements Workbook {
    @Override
    public List<Tab> tabs() {
      return List.of(new Tab(0, sheet.title(), true));
    }

    @Override
    public Sheet read(Tab tab) {
      return sheet;
    }

    @Override
    public Optional<String> referenceOf(String name) {
      return Optional.empty();
    }

    @Override
    public void close() {}
  }

  private Sheets() {}

  /** Reads the chosen sheet or block, or else the first visible sheet that holds what is wanted. */
  public static Sheet one(Path file, ReadOptions options, Predicate<Sheet> wanted) {
    Optional<String> choice = options.sheet();
    return open(
        file,
        options,
        book -> choice.isPresent() ? book.require(choice.get()) : book.first(wanted));
  }

  /** Reads the chosen sheet or block, or else every visible sheet. */
  public static List<Sheet> all(Path file, ReadOptions options) {
    Optional<String> choice = options.sheet();
    return open(
        file,
        options,
        book -> choice.isPresent() ? List.of(book.require(choice.get())) : book.all(true));
  }

  /** Reads the chosen sheet or block if this file has it, and otherwise every visible sheet. */
  public static List<Sheet> allUnlessChosen(Path file, ReadOptions options) {
    return open(
        file,
        options,
        book -> {
          Optional<Sheet> chosen =
              options.sheet().isEmpty() ? Optional.empty() : book.find(options.sheet().get());
          return chosen.isPresent() ? List.of(chosen.get()) : book.all(true);
        });
  }

  /** Reads the hidden sheets of a workbook. */
  public static List<Sheet> hidden(Path file, ReadOptions options) {
    return open(file, options, book -> book.all(false));
  }

  /** Reads every sheet of a workbook but one, whether visible or hidden. */
  public static List<Sheet> others(Path file, ReadOptions options, Sheet excepted) {
    return open(
        file,
        options,
        book ->
            Stream.concat(book.all(true).stream(), book.all(false).stream())
                .filter(sheet -> !sheet.title().equals(excepted.title()))
                .toList());
  }

  /** Reads a stream of delimited text, or its chosen block. Messages call it by the name. */
  public static Sheet text(InputStream stream, String name, ReadOptions options) {
    try {
      Sheet sheet = DelimitedText.read(input(stream, name, options));
      return options.sheet().isEmpty()
          ? sheet
          : new SheetChoice(name, new Text(sheet)).require(options.sheet().get());
    } catch (IOException failure) {
      throw FileErrors.unreadable(name, failure);
    }
  }

  /** Reads a file by RFC 4180: commas separate, and spaces belong to their fields. */
  public static Sheet verbatim(Path file, ReadOptions options) {
    try (InputStream stream = FileErrors.open(file)) {
      return DelimitedText.readVerbatim(input(stream, file.toString(), options));
    } catch (IOException failure) {
      throw FileErrors.unreadable(file.toString(), failure);
    }
  }

  private static TextInput input(InputStream stream, String name, ReadOptions options) {
    return new TextInput(stream, name, options.encoding().orElse(null));
  }

  private static <T> T open(Path file, ReadOptions options, Reading<T> reading) {
    String name = file.toString();
    try (PushbackInputStream stream = new PushbackInputStream(FileErrors.open(file), ZIP.length)) {
      byte[] start = stream.readNBytes(ZIP.length);
      stream.unread(start);
      if (Arrays.equals(start, ZIP) || Arrays.equals(start, COMPOUND_FILE)) {
        return openWorkbook(file, Arrays.equals(start, ZIP), reading);
      }
      Sheet sheet = DelimitedText.read(input(stream, name, options));
      return reading.from(new SheetChoice(name, new Text(sheet)));
    } catch (IOException failure) {
      throw FileErrors.unreadable(name, failure);
    }
  }

  private static <T> T openWorkbook(Path file, boolean isZip, Reading<T> reading) {
    try (Workbook book = isZip ? XlsxWorkbook.open(file) : new XlsWorkbook(file)) {
      return reading.from(new SheetChoice(file.toString(), book));
    } catch (IOException | RuntimeException damage) {
      throw damaged(file, damage);
    }
  }

  /** POI reports damage by unchecked exceptions of many kinds, and wraps those of the limits. */
  static InputException damaged(Path file, Exception damage) {
    for (Throwable cause : Throwables.getCausalChain(damage)) {
      Throwables.throwIfInstanceOf(cause, InputException.class);
    }
    String detail =
        damage.getMessage() == null ? "" : " (" + Excerpts.of(damage.getMessage()) + ")";
    return new InputException(
        file
            + ": the workbook is damaged, has a password, or is neither .xlsx nor .xls"
            + detail
            + "; save it as a plain .xlsx or .csv",
        damage);
  }
}
