package org.fuzzyplex.plugin;

import java.util.List;
import org.fuzzyplex.internal.option.OptionValues;
import org.fuzzyplex.option.Option;

/**
 * Joins one plugin contract to the catalogue. The contracts share no provider type, so that a
 * plugin needs only one of them.
 *
 * @param <P> the provider
 * @param <T> what it provides
 */
interface PluginKind<P, T> {
  /** Returns "ranking", "solver" or "method". */
  String name();

  /** Returns the interface that providers are registered under. */
  Class<P> service();

  /** Returns the provider's id. */
  String id(P provider);

  /** Returns the provider's line for listings. */
  String description(P provider);

  /** Returns the provider's options. */
  List<? extends Option> options(P provider);

  /** Returns the provider's product, guarded so that its faults are reported under that name. */
  T create(P provider, OptionValues values, String name);
}
