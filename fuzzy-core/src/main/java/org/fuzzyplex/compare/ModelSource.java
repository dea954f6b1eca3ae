package org.fuzzyplex.compare;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;

/**
 * A model to compare on, which is read only when its turn comes.
 *
 * @param name what the output calls the model
 * @param caseName which variant of the model this is, such as {@code demand=-10%}
 * @param reader makes the model, on any thread
 */
public record ModelSource(String name, Optional<String> caseName, Supplier<FuzzyModel> reader) {
  /** Returns the model that a supplier makes. */
  public static ModelSource of(String name, Supplier<FuzzyModel> reader) {
    return new ModelSource(name, Optional.empty(), reader);
  }

  /** Returns the model in a file. */
  public static ModelSource of(Path file) {
    return of(file.toString(), () -> ModelFiles.read(file));
  }
}
