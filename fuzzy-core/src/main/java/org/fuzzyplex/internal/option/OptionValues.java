package org.fuzzyplex.internal.option;

import java.util.Map;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.option.Option;

/**
 * The valid values of a plugin's options.
 *
 * @param given those that a user gave, by name; the defaults stand for the others
 */
public record OptionValues(Map<String, String> given) implements MethodOption.Settings {
  /** Returns the value of any kind of plugin's option, which is empty if it has none. */
  public String text(Option option) {
    return given.getOrDefault(option.name(), option.defaultValue());
  }

  @Override
  public String text(MethodOption option) {
    return text((Option) option);
  }

  @Override
  public boolean isGiven(MethodOption option) {
    return given.containsKey(option.name());
  }
}
