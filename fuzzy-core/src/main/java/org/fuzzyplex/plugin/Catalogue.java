package org.fuzzyplex.plugin;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.internal.option.Spec;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.InputException;

/**
 * The providers of one kind by their ids, and the reasons why others are unusable.
 *
 * @param <P> the provider
 * @param <T> what it provides
 */
final class Catalogue<P, T> {
  private record Entry<P>(P provider, Declaration declaration) {}

  private final PluginKind<P, T> kind;
  private final Map<String, Entry<P>> usable = new TreeMap<>();
  private final Map<String, P> firstClaimants = new HashMap<>();
  private final Map<String, String> problemsById = new HashMap<>();
  private final List<String> problems = new ArrayList<>();

  /** The problems that may hide an id. */
  private final List<String> loadFailures;

  /** Loads every provider of the kind. */
  Catalogue(PluginKind<P, T> kind, PluginFolders folders) {
    this.kind = kind;
    Discovery<P> discovery = new Discovery<>(kind.service(), kind.name(), folders.loaders());
    problems.addAll(discovery.problems());
    loadFailures = new ArrayList<>(folders.problems());
    loadFailures.addAll(discovery.problems());
    for (P provider : discovery.providers()) {
      try {
        register(validId(ContextLoader.of(provider).call(() -> kind.id(provider))), provider);
      } catch (Throwable fault) {
        problems.add(cannotLoad(provider.getClass().getName(), provider, fault));
        loadFailures.add(problems.get(problems.size() - 1));
      }
    }
  }

  private void register(String id, P provider) {
    P rival = firstClaimants.putIfAbsent(id, provider);
    if (rival != null) {
      String claimants = PluginOrigins.describe(rival) + " and " + PluginOrigins.describe(provider);
      withdraw(id, "two " + kind.name() + "s have the id " + id + ": " + claimants);
      return;
    }
    try {
      Declaration declaration = ContextLoader.of(provider).call(() -> declare(id, provider));
      usable.put(id, new Entry<>(provider, declaration));
    } catch (Throwable fault) {
      withdraw(id, cannotLoad(id, provider, fault));
    }
  }

  private Declaration declare(String id, P provider) {
    String description = Objects.requireNonNull(kind.description(provider), "no description");
    return new Declaration(id, description, List.copyOf(kind.options(provider)), provider);
  }

  private void withdraw(String id, String problem) {
    usable.remove(id);
    problemsById.putIfAbsent(id, problem);
    problems.add(problem);
  }

  private String cannotLoad(String name, P provider, Throwable fault) {
    String place = PluginOrigins.of(provider.getClass());
    return kind.name()
        + " "
        + name
        + " in "
        + place
        + " cannot load: "
        + PluginFaults.explain(fault);
  }

  private static String validId(String id) {
    boolean valid = id != null && !id.isEmpty() && id.charAt(0) != '-';
    for (int i = 0; valid && i < id.length(); i++) {
      char letter = id.charAt(i);
      valid = (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') || letter == '-';
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "an id is made of lower-case letters, digits and hyphens, but this one is '" + id + "'");
    }
    return id;
  }

  /** Returns the usable providers, in the order of their ids. */
  List<Description> descriptions() {
    List<Description> descriptions = new ArrayList<>();
    for (Entry<P> entry : usable.values()) {
      descriptions.add(entry.declaration());
    }
    return List.copyOf(descriptions);
  }

  Collection<P> providers() {
    return firstClaimants.values();
  }

  /** Returns one line for each provider that is unusable. */
  List<String> problems() {
    return List.copyOf(problems);
  }

  /** Returns what {@code id:option=value} chooses. */
  T create(String text) {
    Spec spec = Spec.parse(kind.name(), text);
    Entry<P> entry = usable.get(spec.id());
    if (entry == null) {
      throw absence(spec);
    }
    OptionValues values = spec.bind(entry.declaration().declared());
    try {
      return ContextLoader.of(entry.provider())
          .call(() -> kind.create(entry.provider(), values, spec.toString()));
    } catch (Throwable fault) {
      // A provider that refuses its own defaults is broken, and no user can be blamed for that.
      if (spec.hasOptions()
          && (fault instanceof IllegalArgumentException || fault instanceof InputException)) {
        throw new InputException(
            kind.name() + " " + spec + ": " + PluginFaults.explain(fault), fault);
      }
      throw PluginFaults.blame(kind.name() + " " + spec + " is unavailable", fault);
    }
  }

  /** An unknown id is the user's slip, unless it may belong to a plugin that did not load. */
  private RuntimeException absence(Spec spec) {
    String problem = problemsById.get(spec.id());
    if (problem != null) {
      return new PluginException(problem);
    }
    if (loadFailures.isEmpty() || !Suggestions.hint(spec.id(), usable.keySet()).isEmpty()) {
      return spec.unknownAmong(usable.keySet());
    }
    return new PluginException(
        "no "
            + kind.name()
            + " '"
            + spec.id()
            + "' was loaded: "
            + String.join("; ", loadFailures));
  }
}
