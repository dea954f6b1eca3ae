package org.fuzzyplex.internal.method;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.option.Option;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.OptionDescription;

/** What a listing says about a method or a compromise. */
public record MethodDescription(String id, String description, List<OptionDescription> options)
    implements Description {
  /** Returns the description of what has that id and those options. */
  public static Description of(String id, String description, List<Option> options) {
    return new MethodDescription(
        id, description, ImmutableList.copyOf(Lists.transform(options, Listed::new)));
  }

  @Override
  public String toString() {
    return id;
  }

  private record Listed(Option option) implements OptionDescription {
    @Override
    public String name() {
      return option.name();
    }

    @Override
    public String description() {
      return option.description();
    }

    @Override
    public String type() {
      return option.type();
    }

    @Override
    public Optional<String> defaultValue() {
      return option.defaultValue();
    }

    @Override
    public String range() {
      return option.range();
    }

    @Override
    public boolean isRequired() {
      return option.isRequired();
    }

    @Override
    public String toString() {
      return option.toString();
    }
  }
}
