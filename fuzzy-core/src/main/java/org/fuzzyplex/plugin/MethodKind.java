package org.fuzzyplex.plugin;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.internal.option.Option;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.method.MethodProvider;

/** The method contract, as the catalogue sees it. */
final class MethodKind implements PluginKind<MethodProvider, Method> {
  @Override
  public String name() {
    return "method";
  }

  @Override
  public Class<MethodProvider> service() {
    return MethodProvider.class;
  }

  @Override
  public String id(MethodProvider provider) {
    return provider.id();
  }

  @Override
  public String description(MethodProvider provider) {
    return provider.description();
  }

  @Override
  public List<Option> options(MethodProvider provider) {
    List<Option> options = new ArrayList<>();
    for (MethodOption own : provider.options()) {
      options.add(
          Option.ofPlugin(
              own.name(),
              own.description(),
              own.isRequired() ? null : own.defaultValue(),
              own.min(),
              own.max(),
              own.choices()));
    }
    return options;
  }

  @Override
  public Method create(MethodProvider provider, OptionValues values, String name) {
    Method method = provider.create(option -> values.text(option.name()));
    return new GuardedMethod(name, method, ContextLoader.of(provider));
  }
}
