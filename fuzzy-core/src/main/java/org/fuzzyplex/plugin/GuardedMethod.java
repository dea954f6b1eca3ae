package org.fuzzyplex.plugin;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodContext;
import org.fuzzyplex.method.MethodResult;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;

/** Turns a method's exceptions, other than its refusals, into errors that name it. */
final class GuardedMethod implements Method {
  private final String name;
  private final Method method;
  private final ContextLoader loader;

  GuardedMethod(String name, Method method, ContextLoader loader) {
    this.name = name;
    this.method = Objects.requireNonNull(method, "its provider returned null");
    this.loader = loader;
  }

  @Override
  public MethodResult solve(MethodContext context) {
    return guard(() -> method.solve(context));
  }

  @Override
  public Optional<FuzzyModel> crispModel(MethodContext context) {
    return guard(() -> method.crispModel(context));
  }

  @Override
  public boolean takesFuzzyVariables() {
    return guard(method::takesFuzzyVariables);
  }

  @Override
  public boolean takesCompromise() {
    return guard(method::takesCompromise);
  }

  @Override
  public boolean usesTolerances() {
    return guard(method::usesTolerances);
  }

  @Override
  public boolean usesParameters() {
    return guard(method::usesParameters);
  }

  private <T> T guard(Supplier<T> code) {
    try {
      return Objects.requireNonNull(loader.call(code), "it returned null");
    } catch (InputException | PluginException explained) {
      throw explained;
    } catch (Throwable fault) {
      throw PluginFaults.blame("method " + name + " failed", fault);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
