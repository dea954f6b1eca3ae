package org.fuzzyplex.internal.method.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.internal.extension.PluginMethod;
import org.fuzzyplex.internal.method.Method;
import org.fuzzyplex.internal.method.MethodCall;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.internal.option.Spec;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.plugin.Description;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.plugin.Plugins;

/** Finds a method among the core's own and the plugins. */
public record MethodLookup(Plugins plugins) {
  /** Returns what a listing says about each method, the core's first. */
  public List<Description> descriptions() {
    List<Description> all = new ArrayList<>(Methods.descriptions());
    plugins.methods().stream()
        .filter(plugin -> Methods.find(plugin.id()).isEmpty())
        .forEach(all::add);
    return List.copyOf(all);
  }

  /**
   * Returns the method that {@code id:option=value} asks for.
   *
   * @throws InputException for a wrong id or option
   * @throws PluginException if its plugin is broken, or has the id of one of the core's
   */
  public MethodCall parse(String text) {
    Spec spec = Spec.parse("method", text);
    Optional<Method> own = Methods.find(spec.id());
    for (Description plugin : plugins.methods()) {
      if (plugin.id().equals(spec.id())) {
        if (own.isPresent()) {
          throw new PluginException(
              "two methods have the id " + spec.id() + ": the built-in one and " + plugin);
        }
        return call(spec.toString(), new PluginMethod(spec.id(), plugins.method(text)));
      }
    }
    if (own.isEmpty()) {
      throw absence(spec);
    }
    return new MethodCall(spec.toString(), own.get(), spec.bind(own.get().options()));
  }

  /** Returns the call of a plugin, which already has its options. */
  public static MethodCall call(String label, PluginMethod method) {
    return new MethodCall(label, method, new OptionValues(java.util.Map.of()));
  }

  /** An id that resembles no other may belong to a plugin that did not load, which then says so. */
  private InputException absence(Spec spec) {
    List<String> ids = descriptions().stream().map(Description::id).toList();
    InputException unknown = spec.unknownAmong(ids);
    if (Suggestions.hint(spec.id(), ids).isEmpty()) {
      try {
        plugins.method(spec.id());
      } catch (InputException amongThePlugins) {
        return unknown;
      }
    }
    return unknown;
  }
}
