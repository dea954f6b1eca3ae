package org.fuzzyplex.internal.option;

import static com.google.common.base.Verify.verifyNotNull;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Validated values of options: those that a user gave, and the defaults of the others. */
public final class OptionValues {
  /** The values of something that declares no option. */
  public static final OptionValues NONE = new OptionValues(Map.of(), Set.of());

  private final Map<String, String> values;

  private final Set<String> given;

  OptionValues(Map<String, String> values, Set<String> given) {
    this.values = values;
    this.given = given;
  }

  /** Returns whether the user gave the option. */
  public boolean isGiven(Option option) {
    return given.contains(option.name());
  }

  /** Returns whether the option was given or has a default. */
  public boolean has(Option option) {
    return values.containsKey(option.name());
  }

  /** Returns the value of the option of that name. */
  public String text(String name) {
    return verifyNotNull(values.get(name), "option %s is undeclared or has no value", name);
  }

  /** Returns the value of a choice or a text. */
  public String text(Option option) {
    return text(option.name());
  }

  /** Returns a text's items between commas, without the spaces around them. */
  public List<String> items(Option option) {
    return Splitter.on(',').trimResults().splitToList(text(option));
  }

  /** Returns the value of a number. */
  public double number(Option option) {
    return Double.parseDouble(text(option));
  }

  /** Returns a list of numbers, in the order given. */
  public double[] numbers(Option option) {
    return items(option).stream().mapToDouble(Double::parseDouble).toArray();
  }
}
