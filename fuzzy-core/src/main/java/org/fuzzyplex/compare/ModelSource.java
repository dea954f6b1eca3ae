package org.fuzzyplex.compare;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;

/**
 * A model to compare on, which is read only when its turn comes.
 *
 * @param name what the output calls the model
 * @param changes those that make this a case of the model, and none for the model as it is
 * @param reader makes the model, on any thread
 */
public record ModelSource(String name, List<Change> changes, Supplier<FuzzyModel> reader) {
  /** Each case is a model of its own, and all are in memory at once. */
  private static final int MOST_CASES = 1_000;

  /** Copies the changes. */
  public ModelSource {
    Objects.requireNonNull(name);
    Objects.requireNonNull(reader);
    changes = List.copyOf(changes);
  }

  /**
   * Returns a case for every combination of the values, each list of which is written as {@code
   * demand=-10%,+0%,+10%}. The last list runs fastest.
   *
   * @param reader makes the model with the given changes
   * @throws InputException if a list is malformed, a name has two, or there are over 1,000 cases
   */
  public static List<ModelSource> cases(
      String name, List<String> varied, Function<List<Change>, FuzzyModel> reader) {
    Objects.requireNonNull(reader);
    Map<String, List<Change>> lists = new LinkedHashMap<>();
    long count = 1;
    for (String text : varied) {
      List<Change> values = Change.each(text);
      if (lists.put(values.get(0).name(), values) != null
          || values.stream().map(Change::amount).distinct().count() < values.size()) {
        throw new InputException(
            Excerpts.of(text) + ": a name is varied once, and takes each value once");
      }
      count *= values.size();
      if (count > MOST_CASES) {
        throw new InputException(
            "these values give more than the limit of " + Phrases.count(MOST_CASES, "case"));
      }
    }
    return Lists.cartesianProduct(List.copyOf(lists.values())).stream()
        .map(changes -> new ModelSource(name, changes, () -> reader.apply(changes)))
        .toList();
  }

  /** Returns such cases of the model in a file. */
  public static List<ModelSource> cases(Path file, ReadOptions options, String... varied) {
    Objects.requireNonNull(options);
    return cases(
        file.toString(),
        List.of(varied),
        changes -> {
          ReadOptions changed = options;
          for (Change change : changes) {
            changed = changed.withChange(change);
          }
          return ModelFiles.read(file, changed);
        });
  }

  /** Returns which case of the model this is, such as {@code demand=-10%}. */
  public Optional<String> caseName() {
    return nameOf(changes);
  }

  static Optional<String> nameOf(List<Change> changes) {
    return changes.isEmpty() ? Optional.empty() : Optional.of(Joiner.on(", ").join(changes));
  }

  /** Returns the model that a supplier makes. */
  public static ModelSource of(String name, Supplier<FuzzyModel> reader) {
    return new ModelSource(name, List.of(), reader);
  }

  /** Returns the model in a file. */
  public static ModelSource of(Path file) {
    return of(file.toString(), () -> ModelFiles.read(file));
  }
}
