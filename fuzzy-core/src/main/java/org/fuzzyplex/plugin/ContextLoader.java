package org.fuzzyplex.plugin;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plugin's code with its own jar as the thread's context class loader, which is where
 * ServiceLoader and many libraries look. A plugin of the application keeps the thread's loader.
 */
final class ContextLoader {
  private final @Nullable ClassLoader own;

  /** Takes the loader that found the plugin. */
  ContextLoader(@Nullable ClassLoader loader) {
    own = loader instanceof JarLoader ? loader : null;
  }

  /** Returns the one for the jar that a provider came from. */
  static ContextLoader of(Object provider) {
    return new ContextLoader(provider.getClass().getClassLoader());
  }

  /** Returns whether the plugin has a loader of its own, so that a hot path may skip the call. */
  boolean isOwn() {
    return own != null;
  }

  <T> T call(Supplier<T> code) {
    if (own == null) {
      return code.get();
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(own);
    try {
      return code.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
