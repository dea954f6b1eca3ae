package org.fuzzyplex.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.fuzzyplex.plugin.Plugins;

/** {@code --plugins}. */
public final class PluginOptions {
  private final Supplier<List<Path>> folders;

  /** Declares the options. */
  public PluginOptions(Syntax syntax) {
    folders =
        syntax.repeatable(
            "--plugins",
            "DIR",
            Path.class,
            "Also load the rankings, methods and solvers in this folder's jars. Repeatable.");
  }

  /** Loads the plugins, with a warning for each that is broken. */
  public Plugins load(Console console) {
    Plugins plugins = Plugins.load(folders.get());
    for (String problem : plugins.problems()) {
      console.warn(problem);
    }
    return plugins;
  }
}
