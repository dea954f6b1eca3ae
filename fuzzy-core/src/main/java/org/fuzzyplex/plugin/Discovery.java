package org.fuzzyplex.plugin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.fuzzyplex.internal.io.LostProviders;

/**
 * Runs ServiceLoader over the application and over each plugin jar, carrying on past failures.
 *
 * @param <P> the provider
 */
final class Discovery<P> {
  /** ServiceLoader does not promise to move on after a failure. */
  private static final int MOST_FAILURES = 100;

  private final Class<P> service;
  private final String kind;
  private final List<P> providers = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private final Set<String> applicationFaults = new HashSet<>();

  Discovery(Class<P> service, String kind, List<JarLoader> jars) {
    this.service = service;
    this.kind = kind;
    ClassLoader application = applicationLoader();
    search(application);
    if (problems.isEmpty()) {
      LostProviders.advice(service, application, providers).ifPresent(problems::add);
    }
    for (JarLoader jar : jars) {
      search(jar);
    }
  }

  /**
   * The thread's loader sees the most, unless it is a pool's that knows nothing of Fuzzyplex. A
   * plugin's own is passed over, or a plugin that loads the plugins would start itself again.
   */
  private static ClassLoader applicationLoader() {
    ClassLoader own = Discovery.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    for (ClassLoader loader = context;
        loader != null && !(loader instanceof JarLoader);
        loader = loader.getParent()) {
      if (loader.equals(own)) {
        return context;
      }
    }
    return own;
  }

  List<P> providers() {
    return providers;
  }

  List<String> problems() {
    return problems;
  }

  private void search(ClassLoader loader) {
    Iterator<ServiceLoader.Provider<P>> candidates =
        ServiceLoader.load(service, loader).stream().iterator();
    int failures = 0;
    while (failures < MOST_FAILURES) {
      try {
        if (!candidates.hasNext()) {
          return;
        }
        ServiceLoader.Provider<P> candidate = candidates.next();
        // A jar's loader also sees the application's providers.
        if (!(loader instanceof JarLoader) || loader.equals(candidate.type().getClassLoader())) {
          instantiate(candidate);
        }
      } catch (ServiceConfigurationError | LinkageError | SecurityException fault) {
        failures++;
        // A fault of the application's shows again under each jar, which is not to blame.
        if (!(loader instanceof JarLoader jar)) {
          applicationFaults.add(fault.toString());
          report("plugin of the application", fault);
        } else if (!applicationFaults.contains(fault.toString())) {
          report("plugin in " + jar.getName(), fault);
        }
      }
    }
  }

  private void instantiate(ServiceLoader.Provider<P> candidate) {
    try {
      providers.add(new ContextLoader(candidate.type().getClassLoader()).call(candidate));
    } catch (ServiceConfigurationError | LinkageError fault) {
      report(candidate.type().getName() + " in " + PluginOrigins.of(candidate.type()), fault);
    }
  }

  private void report(String culprit, Throwable fault) {
    problems.add(kind + " " + culprit + " cannot load: " + PluginFaults.explain(fault));
  }
}
