package org.fuzzyplex.plugin;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.option.Spec;
import org.fuzzyplex.option.Option;
import org.jspecify.annotations.Nullable;

/**
 * What a plugin declares about itself. Both help and validation come from it.
 *
 * @param id what users choose it by
 * @param description one line for listings
 * @param declared its options, for {@link Spec#bind}
 * @param provider who declares it, if it is a plugin
 */
record Declaration(String id, String description, List<Option> declared, @Nullable Object provider)
    implements Description {
  @Override
  public List<OptionDescription> options() {
    return ImmutableList.copyOf(Lists.transform(declared, Listed::new));
  }

  @Override
  public String toString() {
    return provider == null ? id : id + " (" + PluginOrigins.describe(provider) + ")";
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
      return option.type().name();
    }

    @Override
    public Optional<String> defaultValue() {
      return Optional.of(option.defaultValue()).filter(value -> !value.isEmpty());
    }

    @Override
    public String range() {
      return option.type().range();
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
