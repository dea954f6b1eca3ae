package org.fuzzyplex.internal.context;

import java.util.Objects;
import java.util.function.Function;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.internal.option.Spec;
import org.jspecify.annotations.Nullable;

/**
 * A plugin as the user chose it: by its id and options, or as an instance.
 *
 * @param text its id and options, or the name that the instance gives itself
 * @param instance null if it is still to be loaded
 * @param <T> the plugin's contract
 */
public record PluginPick<T>(String text, @Nullable T instance) {
  /** Returns the pick of {@code id:option=value}. */
  public static <T> PluginPick<T> byId(String spec) {
    return new PluginPick<>(Objects.requireNonNull(spec), null);
  }

  /** Returns the pick of an instance, named by its {@code toString} if it has one of its own. */
  public static <T> PluginPick<T> of(T instance) {
    Class<?> type = instance.getClass();
    String own = String.valueOf(instance);
    if (!own.startsWith(type.getName() + "@")) {
      return new PluginPick<>(own, instance);
    }
    if (type.isSynthetic()) {
      return new PluginPick<>("custom", instance);
    }
    return new PluginPick<>(
        type.isAnonymousClass() ? type.getName() : type.getSimpleName(), instance);
  }

  /**
   * Returns the plugin with its label, or null for no pick.
   *
   * @param kind "ranking", "solver" or "method", for messages
   */
  public static <T> @Nullable NamedPlugin<T> loadIfAny(
      @Nullable PluginPick<T> pick, String kind, Function<String, T> loader) {
    return pick == null ? null : pick.load(kind, loader);
  }

  /** Returns the plugin with its label. */
  public NamedPlugin<T> load(String kind, Function<String, T> loader) {
    return instance != null
        ? new NamedPlugin<>(text, instance)
        : new NamedPlugin<>(Spec.parse(kind, text).toString(), loader.apply(text));
  }
}
