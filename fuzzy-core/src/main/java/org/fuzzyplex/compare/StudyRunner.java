package org.fuzzyplex.compare;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * Carries out one study. Each run is weighed by itself and leaves only its score, so it can be kept
 * or shared out, and no more models are in memory than there are jobs.
 */
final class StudyRunner {
  private final Setup setup;
  private final ComparisonRunner alone;
  private final Optional<RunStore> store;
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger reused = new AtomicInteger();
  private final Interner<Contender> contenders = Interners.newStrongInterner();
  private int ended;

  private record Task(int place, OpenModel model, RunChoice choice) {}

  StudyRunner(Setup setup) {
    this.setup = setup;
    Setup oneJob = setup.copy();
    oneJob.jobs = 1;
    alone = new ComparisonRunner(oneJob);
    alone.checkChoices();
    if (setup.store.isEmpty() && setup.shards > 1) {
      throw new InputException("a shard needs a store, in which to leave its runs");
    }
    if (setup.store.isPresent() && !setup.choices.areAllNamed()) {
      throw new InputException(
          "a store cannot tell whether an instance has changed; choose plugins by their ids");
    }
    store = setup.store.map(folder -> new RunStore(folder, setup));
  }

  Study run(List<ModelSource> sources) {
    boolean every = setup.choices.every() || setup.choices.equals(RunChoices.NONE);
    List<RunChoice> choices =
        setup.choices.combinations(
            every ? new RankingTrials(setup.fuzzyplex.plugins()).rankings() : List.of());
    List<OpenModel> models = sources.stream().map(OpenModel::new).toList();
    List<Task> tasks = share(models, choices);
    setup.listener.runsEnded(0, tasks.size());
    List<Optional<Optional<Score>>> answers =
        new Workers(setup.jobs, Optional.empty()).map(tasks, task -> run(task, tasks.size()));

    List<String> warnings = new ArrayList<>();
    for (OpenModel model : models) {
      model.fault().ifPresent(fault -> warnings.add("left out " + fault));
    }
    if (!models.isEmpty() && warnings.size() == models.size()) {
      throw new InputException(models.get(0).fault().orElseThrow());
    }
    if (caller.isInterrupted()) {
      warnings.add("the study was stopped, so it sums up only the runs that had ended");
    }
    if (setup.shards > 1) {
      warnings.add(
          "this is only share %s of %s, with %s; run once more with no shard to sum them all up"
              .formatted(setup.shard, setup.shards, Phrases.count(tasks.size(), "run")));
    }
    return new Study(
        IntStream.range(0, tasks.size())
            .boxed()
            .sorted(Comparator.comparingInt(task -> tasks.get(task).place()))
            .flatMap(task -> answers.get(task).stream().flatMap(Optional::stream))
            .toList(),
        warnings,
        models.stream()
            .filter(model -> model.fault().isPresent())
            .map(model -> model.source.name())
            .toList(),
        reused.get());
  }

  /**
   * Deals out whole models, so that each is read once, unless there are too few to go round. The
   * first run on a model takes longer, so the contenders take turns at going first.
   */
  private List<Task> share(List<OpenModel> models, List<RunChoice> choices) {
    List<Task> tasks = new ArrayList<>();
    for (int model = 0; model < models.size(); model++) {
      for (int turn = 0; turn < choices.size(); turn++) {
        int choice = (model + turn) % choices.size();
        int place = model * choices.size() + choice;
        if ((models.size() >= setup.shards ? model : place) % setup.shards == setup.shard - 1) {
          tasks.add(new Task(place, models.get(model), choices.get(choice)));
          models.get(model).openRuns++;
        }
      }
    }
    return tasks;
  }

  private Optional<Score> run(Task task, int total) {
    try {
      return task.model()
          .open()
          .filter(model -> !hasNothingToRank(model, task.choice()))
          .flatMap(model -> keptOrNew(task, model))
          .filter(score -> saysSomething(score, task.choice()))
          .map(this::sharingNames);
    } finally {
      task.model().close();
      synchronized (this) {
        setup.listener.runsEnded(++ended, total);
      }
    }
  }

  private boolean hasNothingToRank(FuzzyModel model, RunChoice choice) {
    return !setup.choices.every()
        && choice.isExtraTrial()
        && !ComparisonRunner.hasFuzzyNumbers(model);
  }

  /** A ranking on trial says nothing where it does not apply, or the method uses none. */
  private static boolean saysSomething(Score score, RunChoice choice) {
    return !choice.isExtraTrial() || (!score.isRefused() && score.used().ranking().isPresent());
  }

  private Optional<Score> keptOrNew(Task task, FuzzyModel model) {
    ModelSource source = task.model().source;
    Contender asked = task.choice().contender();
    Optional<Path> file =
        store.map(
            runs ->
                runs.file(
                    task.model().fingerprint + RunStore.givenValues(task.choice(), model), asked));
    Optional<Score> kept = file.flatMap(path -> RunStore.read(path, source, asked));
    if (kept.isPresent()) {
      reused.incrementAndGet();
      return kept;
    }
    Attempt run = Attempt.make(setup.fuzzyplex, model, task.choice(), setup.settings);
    RankingTrials.Sifted only = new RankingTrials.Sifted(List.of(run), Map.of());
    Score score = Score.of(alone.conclude(source, model, only), run);
    if (Thread.currentThread().isInterrupted() || caller.isInterrupted()) {
      return Optional.empty();
    }
    // A run that threw, as for want of memory, may well succeed next time.
    if (run.status() != Status.FAILED || run.isRefused() || run.result().isPresent()) {
      file.ifPresent(path -> RunStore.write(path, score));
    }
    return Optional.of(score);
  }

  private Score sharingNames(Score score) {
    return new Score(
        score.model(),
        score.caseName(),
        contenders.intern(score.asked()),
        contenders.intern(score.used()),
        score.status(),
        score.isRefused(),
        score.reason(),
        score.time(),
        score.plan());
  }

  /** A model that is in memory from the start of its first run to the end of its last. */
  private final class OpenModel {
    final ModelSource source;
    int openRuns;
    String fingerprint = "";
    private @Nullable FuzzyModel model;
    private @Nullable String fault;

    OpenModel(ModelSource source) {
      this.source = source;
    }

    synchronized Optional<FuzzyModel> open() {
      if (model == null && fault == null) {
        try {
          FuzzyModel read = source.reader().get();
          fingerprint = store.isPresent() ? RunStore.fingerprint(read) : "";
          model = read;
        } catch (InputException unreadable) {
          fault = String.valueOf(unreadable.getMessage());
        }
      }
      return Optional.ofNullable(model);
    }

    synchronized void close() {
      model = --openRuns == 0 ? null : model;
    }

    synchronized Optional<String> fault() {
      return Optional.ofNullable(fault);
    }
  }
}
