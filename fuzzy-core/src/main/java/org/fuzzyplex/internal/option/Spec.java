package org.fuzzyplex.internal.option;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.option.Option;

/** A choice of ranking, solver or method, written {@code id:option=value:option=value}. */
public final class Spec {
  private final String kind;
  private final String id;
  private final Map<String, String> given;

  private Spec(String kind, String id, Map<String, String> given) {
    this.kind = kind;
    this.id = id;
    this.given = given;
  }

  /**
   * Splits the text. The id and the options' names may be in any letter case.
   *
   * @param kind "ranking", "solver" or "method", for messages
   * @throws InputException if the text is not of that form
   */
  public static Spec parse(String kind, String text) {
    List<String> parts = Splitter.on(':').splitToList(text);
    String id = parts.get(0).strip().toLowerCase(Locale.ROOT);
    String place = kind + " '" + text + "': ";
    if (id.isEmpty()) {
      throw new InputException(place + "the id is missing");
    }
    Map<String, String> given = new LinkedHashMap<>();
    for (String part : parts.subList(1, parts.size())) {
      int equals = part.indexOf('=');
      String name = part.substring(0, Math.max(equals, 0)).strip().toLowerCase(Locale.ROOT);
      String value = part.substring(equals + 1).strip();
      if (name.isEmpty() || value.isEmpty()) {
        throw new InputException(place + "expected option=value, but found '" + part + "'");
      }
      if (given.put(name, value) != null) {
        throw new InputException(place + "option " + name + " is given twice");
      }
    }
    return new Spec(kind, id, given);
  }

  /** Returns the id, in lower case. */
  public String id() {
    return id;
  }

  /** Returns whether any option was given. */
  public boolean hasOptions() {
    return !given.isEmpty();
  }

  /** Returns the error for an id that is not among the known ones; it suggests the nearest. */
  public InputException unknownAmong(Collection<String> known) {
    String hint = Suggestions.hint(id, known);
    if (known.isEmpty()) {
      hint = "; no " + kind + " is on the class path or the module path";
    } else if (id.contains(",")) {
      hint = "; give each " + kind + " by itself, not as a list";
    } else if (hint.isEmpty()) {
      hint = "; the " + kind + "s are " + String.join(", ", known);
    }
    return new InputException("unknown " + kind + " '" + id + "'" + hint);
  }

  /**
   * Validates the given options, and adds the defaults of the others.
   *
   * @throws InputException for an option that is unknown, missing or out of range
   */
  public OptionValues bind(List<? extends Option> declared) {
    refuseUndeclared(declared);
    Map<String, String> values = new HashMap<>();
    for (Option option : declared) {
      String value = given.get(option.name().toLowerCase(Locale.ROOT));
      if (value != null) {
        values.put(option.name(), accept(option, value));
      } else if (option.isRequired()) {
        throw new InputException(
            "option %1$s of %2$s %3$s is missing (%4$s); write %3$s:%1$s=VALUE"
                .formatted(option.name(), kind, id, option.description()));
      }
    }
    return new OptionValues(values);
  }

  private String accept(Option option, String value) {
    try {
      return option.accept(value, kind + " " + id);
    } catch (IllegalArgumentException wrong) {
      throw new InputException(
          wrong.getMessage() + Suggestions.hint(value, option.choices()), wrong);
    }
  }

  private void refuseUndeclared(List<? extends Option> declared) {
    List<String> names = new ArrayList<>();
    for (Option option : declared) {
      names.add(option.name().toLowerCase(Locale.ROOT));
    }
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        String hint = Suggestions.hint(name, names);
        if (hint.isEmpty()) {
          hint = "; it takes " + (names.isEmpty() ? "none" : String.join(", ", names));
        }
        throw new InputException(kind + " " + id + " has no option '" + name + "'" + hint);
      }
    }
  }

  /** Returns the id and the given options, without stray spaces. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(id);
    for (Map.Entry<String, String> option : given.entrySet()) {
      text.append(':').append(option.getKey()).append('=').append(option.getValue());
    }
    return text.toString();
  }
}
