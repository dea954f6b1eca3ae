package org.fuzzyplex.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.format.OutputFiles;
import org.fuzzyplex.model.InputException;

/**
 * The files that one run reads and writes. No file may be both, or be written twice. A model may
 * name further inputs, so the check is made whenever either kind becomes known.
 */
public final class RunFiles {
  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> outputs = new ArrayList<>();

  /** Notes a file that is read. */
  public synchronized void reading(Path input) {
    inputs.add(input);
    for (Path output : outputs) {
      OutputFiles.requireSafe(output, List.of(input));
    }
  }

  /** Notes a file that will be written, and checks that it can be. */
  public synchronized void writing(Path output) {
    OutputFiles.requireSafe(output, inputs);
    for (Path other : outputs) {
      if (place(other).equals(place(output))) {
        throw new InputException(output + ": two outputs name the same file");
      }
    }
    outputs.add(output);
  }

  /** Returns the files that were declared as read. */
  public synchronized List<Path> inputs() {
    return List.copyOf(inputs);
  }

  /** Returns whether a file was declared as read. */
  public synchronized boolean isInput(Path file) {
    return inputs.stream().map(RunFiles::place).anyMatch(place(file)::equals);
  }

  /** Refuses, once more, an output that is among the inputs. */
  public synchronized void requireApart() {
    outputs.forEach(output -> OutputFiles.requireSafe(output, inputs));
  }

  /** Resolves links in a file that need not exist yet, though its folder does. */
  private static Path place(Path file) {
    Path whole = file.toAbsolutePath();
    try {
      return Files.exists(whole)
          ? whole.toRealPath()
          : whole.resolveSibling(".").toRealPath().resolve(whole.getFileName());
    } catch (IOException e) {
      return whole.normalize();
    }
  }
}
