package org.fuzzyplex.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.model.Uncertainty;

/** What the command line changes in a model: its numbers, timings and tolerances. */
final class ChangeOptions {
  private final Supplier<List<String>> sets;
  private final Supplier<List<String>> spreads;
  private final Supplier<List<String>> later;
  private final Supplier<Optional<String>> tolerance;

  ChangeOptions(Syntax syntax) {
    sets =
        syntax.repeatable(
            "--set",
            "NAME=VALUE",
            String.class,
            "Change a parameter, an element, a cell, ROW/COLUMN or ROW/rhs to a number, or by +10%"
                + " or -10%. Repeatable.");
    spreads =
        syntax.repeatable(
            "--spread",
            "NAME=LOW%,HIGH%",
            String.class,
            "Make each crisp number of that name, or of costs, rhs or matrix, a triangle. One"
                + " percentage means both. Repeatable.");
    later =
        syntax.repeatable(
            "--later",
            "NAME",
            String.class,
            "Decide this variable or family once the data are known. Repeatable.");
    tolerance =
        syntax.option(
            "--tolerance",
            "T",
            String.class,
            "Let every inequality be violated by this much, such as 10% or 2.");
  }

  /** Returns the options with what a format must know before it computes anything. */
  ReadOptions beforeReading(ReadOptions given, List<Change> varied) {
    ReadOptions options = given;
    for (Change change : changes(varied)) {
      options = change.namesEntries() ? options : options.withChange(change);
    }
    for (String name : later.get()) {
      options = options.withLater(name);
    }
    return options;
  }

  /** A spread comes last, so that it widens the value that was set. */
  private List<Change> changes(List<Change> varied) {
    List<Change> changes = new ArrayList<>();
    for (String assignment : sets.get()) {
      changes.add(Change.set(assignment));
    }
    changes.addAll(varied);
    for (String assignment : spreads.get()) {
      changes.add(Change.spread(assignment));
    }
    return changes;
  }

  /** Entries are changed after their estimates are in, which would otherwise undo the change. */
  FuzzyModel afterReading(FuzzyModel read, List<Change> varied) {
    FuzzyModel model = read;
    for (Change change : changes(varied)) {
      model = change.namesEntries() ? change.applyTo(model) : model;
    }
    return tolerance.get().isEmpty()
        ? model
        : Uncertainty.tolerance(model, Tolerance.parse(tolerance.get().orElseThrow()));
  }
}
