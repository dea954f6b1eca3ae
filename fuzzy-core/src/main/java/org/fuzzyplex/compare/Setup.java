package org.fuzzyplex.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.internal.evaluate.draws.Simulator;

/** What a {@link Comparer} was told. It changes only a fresh copy. */
final class Setup implements Cloneable {
  final Fuzzyplex fuzzyplex;
  Settings settings = Settings.defaults();

  /** Each change to the settings in words, by which a store tells one study from another. */
  List<String> stated = List.of();

  RunChoices choices = RunChoices.NONE;
  Sampling sampling = new Sampling(Sampling.AFFORDABLE, Simulator.DEFAULT_SEED);
  int jobs = Runtime.getRuntime().availableProcessors();
  Comparer.Listener listener = (ended, total) -> {};
  Optional<Path> store = Optional.empty();
  String storeContext = "";
  int shard = 1;
  int shards = 1;

  Setup(Fuzzyplex fuzzyplex) {
    this.fuzzyplex = fuzzyplex;
  }

  Setup copy() {
    try {
      return (Setup) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
