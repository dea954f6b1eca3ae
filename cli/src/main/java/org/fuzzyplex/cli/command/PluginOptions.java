package org.fuzzyplex.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.plugin.Plugins;
import picocli.CommandLine.Option;

/** {@code --plugins}. */
public final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description =
          "Also load the rankings, methods and solvers in this folder's jars. Repeatable.")
  private List<Path> folders = new ArrayList<>();

  /** Loads the plugins, with a warning for each that is broken. */
  public Plugins load(Console console) {
    Plugins plugins = Plugins.load(folders);
    for (String problem : plugins.problems()) {
      console.warn(problem);
    }
    return plugins;
  }
}
