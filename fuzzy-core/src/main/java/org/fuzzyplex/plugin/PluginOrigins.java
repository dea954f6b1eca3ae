package org.fuzzyplex.plugin;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;

/** Names the jar that a plugin came from. */
final class PluginOrigins {
  private PluginOrigins() {}

  /** Returns the provider's class and where it lies. */
  static String describe(Object provider) {
    return provider.getClass().getName() + " in " + of(provider.getClass());
  }

  static String of(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? type.getModule().toString()
        : of(source.getLocation());
  }

  /** Returns a local file as a path, and anything else as it is. */
  static String of(URL location) {
    try {
      return location.getProtocol().equals("file")
          ? Path.of(location.toURI()).toString()
          : location.toString();
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      return location.toString();
    }
  }
}
