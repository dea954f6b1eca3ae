package org.fuzzyplex.plugin;

import java.util.List;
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
  public List<MethodOption> options(MethodProvider provider) {
    return provider.options();
  }

  @Override
  public Method create(MethodProvider provider, OptionValues values, String name) {
    Method method = provider.create(values);
    return new GuardedMethod(name, method, ContextLoader.of(provider));
  }
}
