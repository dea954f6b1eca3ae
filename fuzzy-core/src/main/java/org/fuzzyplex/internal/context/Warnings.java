package org.fuzzyplex.internal.context;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.result.Warning;

/** Collects warnings in the order in which they come, each once. */
public final class Warnings implements Iterable<Warning> {
  private final Set<Warning> all = new LinkedHashSet<>();

  /** Adds a warning. */
  public void add(Warning.Kind kind, String text) {
    all.add(new Warning(kind, text));
  }

  /** Adds the warnings that another part of the solve collected. */
  public void addAll(Warnings others) {
    all.addAll(others.all);
  }

  /** Warns of a setting, or a part of the model, that had no effect. */
  public void unused(String text) {
    add(Warning.Kind.UNUSED, text);
  }

  /** Warns of a part of the result that is sampled, bounded or missing. */
  public void inexact(String text) {
    add(Warning.Kind.INEXACT, text);
  }

  /** Tells the user something about the plan. */
  public void aboutPlan(String text) {
    add(Warning.Kind.PLAN, text);
  }

  /** Returns the warnings so far. */
  public List<Warning> toList() {
    return List.copyOf(all);
  }

  @Override
  public Iterator<Warning> iterator() {
    return toList().iterator();
  }
}
