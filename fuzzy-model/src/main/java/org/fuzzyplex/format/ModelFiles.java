package org.fuzzyplex.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyplex.internal.io.FileErrors;
import org.fuzzyplex.internal.io.PackedFiles;
import org.fuzzyplex.internal.lp.GlpkSubset;
import org.fuzzyplex.internal.lp.LpWriter;
import org.fuzzyplex.internal.lp.PortableModel;
import org.fuzzyplex.internal.mps.MpsWriter;
import org.fuzzyplex.internal.text.TypedLiterals;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes models as .flp, .lp and .mps, in time and memory linear in the file.
 *
 * <p>It also reads the format of each {@link FormatProvider} that is installed: .csv, .tsv and
 * .xlsx tables with the jar {@code formats-tables}, and .mod files with {@code formats-mathprog}.
 *
 * <p>Reading recognises the format, gzip, bzip2 and the encoding by content, and takes a .zip
 * archive of one file for that file. Bad input is an {@link InputException} that says {@code
 * FILE:LINE:COLUMN: cause}; what is merely doubtful is among the model's {@linkplain
 * FuzzyModel#warnings warnings}.
 *
 * <pre>{@code
 * FuzzyModel model = ModelFiles.read(Path.of("plan.lp"));
 * ModelFiles.write(model, Path.of("plan.flp"));
 * }</pre>
 */
public final class ModelFiles {
  private ModelFiles() {}

  /** Reads a file. */
  public static FuzzyModel read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file in a stated encoding. */
  public static FuzzyModel read(Path file, @Nullable Charset encoding) {
    return read(file, inEncoding(encoding));
  }

  /**
   * Reads a file in the format that the options state, or else in the one that its name ends in.
   */
  public static FuzzyModel read(Path file, ReadOptions options) {
    String name = file.toString();
    if (Formats.isArchive(name)) {
      try (InputStream archive = FileErrors.open(file)) {
        return read(archive, name, options).withSource(file);
      } catch (IOException failure) {
        throw FileErrors.unreadable(name, failure);
      }
    }
    Optional<FormatProvider> stated = Formats.stated(options);
    FormatProvider format = stated.isPresent() ? stated.get() : Formats.forFile(file, options);
    ReadOptions own = optionsFor(format, name, options);
    FuzzyModel model;
    try {
      model = format.read(file, own);
    } catch (InputException refusal) {
      if (stated.isPresent() || format instanceof NativeFormat) {
        throw refusal;
      }
      model = readMisnamed(file, own, refusal);
    }
    return applyOptions(model.withSource(file), format, name, options);
  }

  /** Reads a stream to its end and leaves it open. Messages call it by the name. */
  public static FuzzyModel read(InputStream stream, String name) {
    return read(stream, name, ReadOptions.defaults());
  }

  /** Reads a stream in a stated encoding. */
  public static FuzzyModel read(InputStream stream, String name, @Nullable Charset encoding) {
    return read(stream, name, inEncoding(encoding));
  }

  /** Reads a stream in the format that the options state, or else as .flp, .lp or .mps. */
  public static FuzzyModel read(InputStream stream, String name, ReadOptions options) {
    Objects.requireNonNull(stream);
    Optional<FormatProvider> stated = Formats.stated(options);
    if (Formats.isArchive(name)) {
      PackedFiles.Member file = PackedFiles.onlyMember(stream, name);
      FormatProvider format = stated.isPresent() ? stated.get() : Formats.forName(file.name());
      return read(file.content(), file.name(), options, format);
    }
    return read(stream, name, options, stated.orElse(NativeFormat.forName(name)));
  }

  private static FuzzyModel read(
      InputStream stream, String name, ReadOptions options, FormatProvider format) {
    return applyOptions(
        format.read(stream, name, optionsFor(format, name, options)), format, name, options);
  }

  /** Reads the text of a model. Messages call it {@code model}. */
  public static FuzzyModel parse(String text) {
    return read(new ByteArrayInputStream(text.getBytes(UTF_8)), "model", UTF_8);
  }

  /**
   * Reads one number as a model file would. Unlike {@link FuzzyNumber#parse}, it also takes a
   * literal with decimal commas, such as {@code (2; 2,5; 3)}.
   *
   * @throws org.fuzzyplex.number.FuzzyFormatException if the text is no literal
   * @throws IllegalArgumentException if it has two readings, as {@code (1,200 ± 50)} has
   */
  public static FuzzyNumber parseNumber(String text) {
    return TypedLiterals.parse(text);
  }

  /**
   * Writes a file whole or not at all, in the format that its extension names, and through gzip if
   * .gz follows that.
   *
   * @throws InputException if the extension names no format, the format cannot hold the model, or
   *     the file cannot be written
   */
  public static void write(FuzzyModel model, Path file) {
    ModelFormat format =
        ModelFormat.of(file)
            .orElseThrow(
                () -> new InputException(file + ": the name must end in .flp, .lp or .mps"));
    OutputFiles.write(file, OutputFiles.text(out -> write(model, format, out)));
  }

  /**
   * Writes a model's text. As .flp it reads back equal. As .lp or .mps it reads back as a program
   * with the same plans, with all terms on the left and with any name that the format cannot hold
   * respelt.
   *
   * @throws InputException before anything is written, if the format cannot hold the model
   */
  public static void write(FuzzyModel model, ModelFormat format, Appendable out)
      throws IOException {
    switch (format) {
      case FLP -> new LpWriter(model, out, true).write();
      case LP ->
          new LpWriter(GlpkSubset.expand(PortableModel.of(model, false)), out, false).write();
      case MPS -> new MpsWriter(PortableModel.of(model, true), out).write();
    }
  }

  /**
   * Returns the files in a folder whose names end as a format's do, in the order of their names.
   * Hidden files, a spreadsheet's lock files and the folders inside it are left out.
   */
  public static List<Path> in(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).filter(ModelFiles::hasModelName).sorted().toList();
    } catch (IOException failure) {
      throw FileErrors.unreadable(folder.toString(), failure);
    }
  }

  private static boolean hasModelName(Path file) {
    String name = String.valueOf(file.getFileName());
    return !name.startsWith(".")
        && !name.startsWith("~$")
        && (Formats.isArchive(name) || Formats.byExtension(name).isPresent());
  }

  private static ReadOptions inEncoding(@Nullable Charset encoding) {
    return encoding == null
        ? ReadOptions.defaults()
        : ReadOptions.defaults().withEncoding(encoding);
  }

  /** A native model is recognised by its content, even under a name such as plan.mod. */
  private static FuzzyModel readMisnamed(Path file, ReadOptions options, InputException refusal) {
    if (options.data().isEmpty() && Files.isRegularFile(file)) {
      try {
        String warning =
            refusal.getMessage() + "; so the file was read in the LP format, which it fits";
        return NativeFormat.forName(file.toString()).read(file, options).toBuilder()
            .warning(warning)
            .build();
      } catch (InputException notNative) {
        refusal.addSuppressed(notNative);
      }
    }
    throw refusal;
  }

  /** Returns the options that a format is to honour, and refuses those that it cannot. */
  private static ReadOptions optionsFor(FormatProvider format, String name, ReadOptions options) {
    if (!options.data().isEmpty() && !format.takesData()) {
      throw new InputException(name + ": --data is for an indexed model, such as a .mod file");
    }
    List<Change> named = new ArrayList<>(options.changes());
    named.removeIf(Change::namesEntries);
    if (!named.isEmpty() && !format.takesChanges()) {
      throw named.get(0).unknown(List.of());
    }
    return options.withChanges(named);
  }

  private static FuzzyModel applyOptions(
      FuzzyModel model, FormatProvider format, String name, ReadOptions options) {
    if (options.maximize() && model.grid().isEmpty()) {
      throw new InputException(
          name + ": --maximize is for a grid; this model states its own sense");
    }
    FuzzyModel changed = options.fuzzyVariables() ? model.withFuzzyVariables() : model;
    for (Path file : options.data()) {
      changed = changed.withSource(file);
    }
    for (Change change : options.changes()) {
      changed = change.namesEntries() ? change.applyTo(changed) : changed;
    }
    for (String waiting : format.takesLater() ? List.<String>of() : options.later()) {
      changed = changed.withLater(waiting);
    }
    return changed;
  }
}
