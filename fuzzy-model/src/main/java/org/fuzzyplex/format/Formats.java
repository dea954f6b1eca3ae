package org.fuzzyplex.format;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.fuzzyplex.internal.io.LostProviders;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;

/** Finds the reader of a file, among the native formats and those that are installed. */
final class Formats {
  private static final String TABLE = "table";

  /** Ends the search should a class path fail for ever at the same entry. */
  private static final int MOST_FAULTS = 20;

  /** Stands in for one of the project's own formats when it is not installed. */
  private record Absent(String id, List<String> extensions, String remedy)
      implements FormatProvider {
    @Override
    public boolean takesData() {
      return true;
    }

    @Override
    public boolean takesChanges() {
      return true;
    }

    @Override
    public FuzzyModel read(InputStream stream, String name, ReadOptions options) {
      throw new InputException(name + ": the " + id + " format " + remedy);
    }
  }

  private Formats() {}

  /** Returns the format that recognises a file's content, or else the one of its name. */
  static FormatProvider forFile(Path file, ReadOptions options) {
    if (ModelFormat.of(file).isEmpty()) {
      for (FormatProvider format : all()) {
        if (format.recognises(file, options)) {
          return format;
        }
      }
    }
    return forName(file.toString());
  }

  /** Returns the format that the options ask for, if they ask for one. */
  static Optional<FormatProvider> stated(ReadOptions options) {
    String id = options.format().orElse(TABLE).strip().toLowerCase(Locale.ROOT);
    if (options.layout().isPresent() && !id.equals(TABLE)) {
      throw new InputException("a layout is for a table, not for the format " + Excerpts.of(id));
    }
    if (options.format().isEmpty() && options.layout().isEmpty()) {
      return Optional.empty();
    }
    List<String> ids = new ArrayList<>();
    for (FormatProvider format : all()) {
      if (format.id().equals(id)) {
        return Optional.of(format);
      }
      if (!ids.contains(format.id())) {
        ids.add(format.id());
      }
    }
    String hint = Suggestions.hint(id, ids);
    throw new InputException(
        "unknown input format "
            + Excerpts.quoted(id)
            + (hint.isEmpty() ? "; the formats are " + Phrases.list(ids) : hint));
  }

  /**
   * Returns the format that a file's name ends in, before any .gz or .bz2, or else the native one.
   */
  static FormatProvider forName(String file) {
    return byExtension(file).orElse(new NativeFormat(ModelFormat.FLP));
  }

  static Optional<FormatProvider> byExtension(String file) {
    String name =
        file.toLowerCase(Locale.ROOT).endsWith(".bz2")
            ? file.substring(0, file.lastIndexOf('.'))
            : file;
    // Most files are native, and for those the class path is never searched.
    if (ModelFormat.named(name).isPresent()) {
      return Optional.of(NativeFormat.forName(name));
    }
    String lowerCase = name.toLowerCase(Locale.ROOT);
    for (FormatProvider format : all()) {
      for (String extension : format.extensions()) {
        if (lowerCase.endsWith(extension) || lowerCase.endsWith(extension + ".gz")) {
          return Optional.of(format);
        }
      }
    }
    return Optional.empty();
  }

  static boolean isArchive(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".zip");
  }

  /** Returns the formats in order of precedence: native, installed, and then absent. */
  private static List<FormatProvider> all() {
    List<FormatProvider> formats = new ArrayList<>();
    for (ModelFormat format : ModelFormat.values()) {
      formats.add(new NativeFormat(format));
    }
    List<String> faults = new ArrayList<>();
    addInstalled(Thread.currentThread().getContextClassLoader(), formats, faults);
    if (Thread.currentThread().getContextClassLoader() != Formats.class.getClassLoader()) {
      addInstalled(Formats.class.getClassLoader(), formats, faults);
    }
    String tables = remedy("formats-tables", formats, faults);
    String mathProg = remedy("formats-mathprog", formats, faults);
    formats.add(new Absent(TABLE, List.of(".csv", ".tsv", ".xlsx"), tables));
    formats.add(new Absent("mathprog", List.of(".mod"), mathProg));
    return formats;
  }

  private static String remedy(String artifact, List<FormatProvider> found, List<String> faults) {
    String needsJar = "needs the jar org.fuzzyplex:" + artifact + String.join("", faults);
    return LostProviders.advice(FormatProvider.class, Formats.class.getClassLoader(), found)
        .filter(advice -> faults.isEmpty())
        .map(advice -> "is not loaded: " + advice)
        .orElse(needsJar);
  }

  private static void addInstalled(
      ClassLoader loader, List<FormatProvider> formats, List<String> faults) {
    Iterator<FormatProvider> found = ServiceLoader.load(FormatProvider.class, loader).iterator();
    while (faults.size() < MOST_FAULTS) {
      try {
        if (!found.hasNext()) {
          return;
        }
        formats.add(found.next());
      } catch (ServiceConfigurationError | LinkageError broken) {
        faults.add("; a format could not be loaded: " + broken.getMessage());
      }
    }
  }
}
