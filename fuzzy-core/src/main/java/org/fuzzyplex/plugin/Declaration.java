package org.fuzzyplex.plugin;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.option.Option;
import org.fuzzyplex.internal.option.Spec;

/**
 * What a plugin declares about itself. Both help and validation come from it.
 *
 * @param id what users choose it by
 * @param description one line for listings
 * @param declared its options, for {@link Spec#bind}
 * @param provider who declares it
 */
record Declaration(String id, String description, List<Option> declared, Object provider)
    implements Description {
  @Override
  public List<OptionDescription> options() {
    return ImmutableList.copyOf(Lists.transform(declared, Listed::new));
  }

  @Override
  public String toString() {
    return id + " (" + PluginOrigins.describe(provider) + ")";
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
