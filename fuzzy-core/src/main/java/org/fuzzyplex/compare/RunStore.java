package org.fuzzyplex.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ModelFormat;
import org.fuzzyplex.format.OutputFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.GivenPlan;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Version;
import org.fuzzyplex.solver.Sense;
import org.fuzzyplex.solver.Status;

/**
 * A folder with a file for each run, named by a hash of all that the run depends on. A file appears
 * whole or not at all, so any number of processes can share the folder, and be killed.
 */
final class RunStore {
  private static final List<String> PARTS =
      List.of("method", "compromise", "ranking", "solver", "plan");

  private final Path folder;
  private final String study;

  RunStore(Path folder, Setup setup) {
    this.folder = folder;
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(folder + ": a store is a folder, and none can be made there", e);
    }
    // Jars count by their content, so that a study can move to another machine.
    List<String> jars =
        setup.fuzzyplex.plugins().jars().stream().map(Provenance::sha256).sorted().toList();
    study =
        List.of(Version.current(), jars, setup.stated, setup.sampling, setup.storeContext)
            .toString();
  }

  /** Returns a hash of the model as it was read, with its data and any changes. */
  static String fingerprint(FuzzyModel model) {
    Hasher hasher = Hashing.sha256().newHasher();
    try (Writer out = new OutputStreamWriter(Funnels.asOutputStream(hasher), UTF_8)) {
      ModelFiles.write(model, ModelFormat.FLP, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return hasher.hash().toString();
  }

  /** Returns the values of a run's given plan as text, or why they do not suit the model. */
  static String givenValues(RunChoice choice, FuzzyModel model) {
    if (!(choice.plan().map(PluginChoice::instance).orElse(null) instanceof GivenPlan plan)) {
      return "";
    }
    try {
      return plan.valuesFor(model).given().toString();
    } catch (InputException refusal) {
      return String.valueOf(refusal.getMessage());
    }
  }

  /** Returns the file of a contender's run on the model with that fingerprint. */
  Path file(String model, Contender asked) {
    String key = List.of(study, model, asked.parts()).toString();
    return folder.resolve(Hashing.sha256().hashString(key, UTF_8) + ".properties");
  }

  /** Returns the score in a file. One that is missing or damaged is to be run again. */
  static Optional<Score> read(Path file, ModelSource source, Contender asked) {
    Properties kept = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      kept.load(in);
      return Optional.of(
          new Score(
              source.name(),
              source.caseName(),
              asked,
              Contender.of(PARTS.stream().map(part -> optional(kept, part)).toList()),
              Status.valueOf(required(kept, "status")),
              Boolean.parseBoolean(required(kept, "refused")),
              optional(kept, "reason"),
              Duration.parse(required(kept, "time")),
              optional(kept, "expected").map(unused -> figures(kept))));
    } catch (IOException | RuntimeException missingOrDamaged) {
      return Optional.empty();
    }
  }

  private static Score.Figures figures(Properties kept) {
    return new Score.Figures(
        Sense.valueOf(required(kept, "sense")),
        Double.parseDouble(required(kept, "value")),
        Double.parseDouble(required(kept, "expected")),
        Boolean.parseBoolean(required(kept, "possible")),
        optional(kept, "feasible").stream().mapToDouble(Double::parseDouble).findFirst());
  }

  static void write(Path file, Score score) {
    Properties kept = new Properties();
    for (int part = 0; part < PARTS.size(); part++) {
      kept.setProperty(PARTS.get(part), score.used().parts().get(part).orElse(""));
    }
    Optional<Score.Figures> plan = score.plan();
    OptionalDouble feasible = plan.map(Score.Figures::feasible).orElse(OptionalDouble.empty());
    kept.setProperty("status", score.status().name());
    kept.setProperty("refused", Boolean.toString(score.isRefused()));
    kept.setProperty("reason", score.reason().orElse(""));
    kept.setProperty("time", score.time().toString());
    kept.setProperty("sense", plan.map(each -> each.sense().name()).orElse(""));
    kept.setProperty("value", plan.map(each -> Double.toString(each.value())).orElse(""));
    kept.setProperty("expected", plan.map(each -> Double.toString(each.expected())).orElse(""));
    kept.setProperty("possible", plan.map(each -> Boolean.toString(each.isPossible())).orElse(""));
    kept.setProperty("feasible", feasible.isEmpty() ? "" : Double.toString(feasible.getAsDouble()));
    OutputFiles.write(file, out -> kept.store(out, "A run of Fuzzyplex on " + score.model()));
  }

  /** Every key is written, even with no value, so a missing one shows a damaged file. */
  private static Optional<String> optional(Properties kept, String key) {
    return Optional.of(required(kept, key)).filter(value -> !value.isEmpty());
  }

  private static String required(Properties kept, String key) {
    return Optional.ofNullable(kept.getProperty(key)).orElseThrow();
  }
}
