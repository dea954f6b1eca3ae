package org.fuzzyplex.benchmarks.problem;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.Status;

/**
 * Answers computed elsewhere. The file is a JSON list of cases, each with the model's path as the
 * second of its {@code args}, and under {@code expect} an {@code /objective/value} or a {@code
 * /status}. A model is matched by its folder and file name.
 */
public final class KnownAnswers {
  private final Path source;
  private final Map<Path, Expected> byFile = new HashMap<>();

  /** Reads the file. */
  public KnownAnswers(Path source) throws IOException {
    this.source = source;
    for (JsonNode entry : new ObjectMapper().readTree(source.toFile())) {
      JsonNode optimum = entry.path("expect").path("/objective/value");
      String status = entry.path("expect").path("/status").asText();
      Path model = tail(Path.of(entry.path("args").path(1).asText()));
      if (optimum.isNumber()) {
        byFile.put(model, new Expected(Status.OPTIMAL, optimum.doubleValue()));
      } else if (status.equals("infeasible")) {
        byFile.put(model, new Expected(Status.INFEASIBLE, Double.NaN));
      } else if (status.equals("unbounded")) {
        byFile.put(model, new Expected(Status.UNBOUNDED, Double.NaN));
      }
    }
  }

  /** Returns a model's answer. One that is missing is an error, lest it go unchecked. */
  Expected of(Path model) {
    Expected expected = byFile.get(tail(model.toAbsolutePath().normalize()));
    if (expected == null) {
      throw new InputException(source + " has no answer for " + model);
    }
    return expected;
  }

  private static Path tail(Path path) {
    return path.subpath(Math.max(0, path.getNameCount() - 2), path.getNameCount());
  }
}
