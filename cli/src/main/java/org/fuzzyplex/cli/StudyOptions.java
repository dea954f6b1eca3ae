package org.fuzzyplex.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fuzzyplex.cli.command.Syntax;
import org.fuzzyplex.compare.Comparer;
import org.fuzzyplex.compare.Provenance;
import org.fuzzyplex.model.InputException;

/** Where {@code compare} keeps its runs, and which share of them it does. */
final class StudyOptions {
  /** These say which runs are made and how they are shown. Any other option may change a run. */
  private static final Set<String> CHANGE_NO_RUN =
      Set.of(
          "method",
          "compromise",
          "ranking",
          "every-ranking",
          "solver",
          "vary",
          "jobs",
          "store",
          "shard",
          "format",
          "output",
          "all",
          "table",
          "report",
          "figures",
          "plugins");

  private final Syntax syntax;
  private final Supplier<Optional<Path>> store;
  private final Supplier<Optional<String>> shard;

  StudyOptions(Syntax syntax) {
    this.syntax = syntax;
    store =
        syntax.option(
            "--store",
            "FOLDER",
            Path.class,
            "Keep each run there as it ends, and repeat none that is there.");
    shard =
        syntax.option(
            "--shard",
            "K/N",
            String.class,
            "With --store, do only the Kth of N shares, counting from 1.");
  }

  boolean hasStore() {
    return store.get().isPresent();
  }

  Comparer apply(Comparer comparer) {
    if (!hasStore()) {
      if (shard.get().isPresent()) {
        throw new InputException("--shard needs --store, in which to leave its runs");
      }
      return comparer;
    }
    Matcher share =
        Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(shard.get().orElse("1/1").strip());
    if (!share.matches()) {
      throw new InputException(
          "--shard takes K/N, such as 3/8, but is '" + shard.get().orElseThrow() + "'");
    }
    Map<String, Object> options = syntax.optionValues();
    options.keySet().removeAll(CHANGE_NO_RUN);
    Provenance context = Provenance.of(List.of(), options, 0, syntax.files(options.keySet()));
    return comparer
        .withStore(store.get().orElseThrow(), context.options() + " " + context.inputs())
        .withShard(Integer.parseInt(share.group(1)), Integer.parseInt(share.group(2)));
  }
}
