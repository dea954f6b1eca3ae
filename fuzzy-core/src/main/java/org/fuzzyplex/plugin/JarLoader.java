package org.fuzzyplex.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads one plugin jar and its libraries. They come before the application's, so a plugin may bring
 * its own version of any library. Only the JDK and Fuzzyplex itself are always shared, so a stray
 * copy of a contract does no harm.
 */
final class JarLoader extends URLClassLoader {
  private static final String PROVIDER_LISTS = "META-INF/services/org.fuzzyplex.";

  static {
    registerAsParallelCapable();
  }

  /** Takes the plugin's jar first, then the jars that it may use. */
  JarLoader(String name, List<URL> jars) {
    super(name, jars.toArray(new URL[0]), JarLoader.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    if (name.startsWith("org.fuzzyplex.")
        || findResource(file) == null
        || getPlatformClassLoader().getResource(file) != null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  /** Hides the providers of the jars beside this one, since each has a loader of its own. */
  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> found = Collections.list(super.findResources(name));
    if (name.startsWith(PROVIDER_LISTS)) {
      found.removeIf(list -> !list.toString().startsWith("jar:" + getURLs()[0] + "!/"));
    }
    return Collections.enumeration(found);
  }
}
