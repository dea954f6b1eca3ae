package org.fuzzyplex.plugin;

import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodProvider;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.RankingProvider;
import org.fuzzyplex.solver.Solver;
import org.fuzzyplex.solver.SolverProvider;

/**
 * The rankings, solvers and methods that {@link java.util.ServiceLoader} finds, built-in ones among
 * them.
 *
 * <p>A plugin that cannot load is listed under {@link #problems}, and the others keep working.
 * Native code loads only when {@link #solver} chooses it. Safe to share between threads.
 *
 * <pre>{@code
 * Plugins plugins = Plugins.load(List.of(Path.of("plugins")));
 * plugins.problems().forEach(System.err::println);
 * Fuzzyplex fuzzyplex = Fuzzyplex.with(plugins);
 * }</pre>
 */
public final class Plugins {
  private final PluginFolders folders;
  private final Catalogue<RankingProvider, Ranking> rankings;
  private final Catalogue<SolverProvider, Solver> solvers;
  private final Catalogue<MethodProvider, Method> methods;

  private Plugins(PluginFolders folders) {
    this.folders = folders;
    this.rankings = new Catalogue<>(new RankingKind(), folders);
    this.solvers = new Catalogue<>(new SolverKind(), folders);
    this.methods = new Catalogue<>(new MethodKind(), folders);
  }

  /** Returns the plugins on the class path and the module path. */
  public static Plugins load() {
    return load(List.of());
  }

  /**
   * Returns the plugins on the class path, on the module path, and in these folders of jars. A
   * plugin's libraries lie beside it, or in the folder's {@code lib} or {@code dependency}.
   *
   * @throws InputException if a folder does not exist or cannot be read
   */
  public static Plugins load(List<Path> folders) {
    return new Plugins(new PluginFolders(folders));
  }

  /** Returns the rankings, in the order of their ids. */
  public List<Description> rankings() {
    return rankings.descriptions();
  }

  /** Returns the solvers, in the order of their ids. */
  public List<Description> solvers() {
    return solvers.descriptions();
  }

  /**
   * Returns the methods that are plugins, in the order of their ids. {@code Fuzzyplex.methods()}
   * adds those of the core.
   */
  public List<Description> methods() {
    return methods.descriptions();
  }

  /** Returns one line for each jar or plugin that could not load, with its name and the cause. */
  public List<String> problems() {
    Set<String> problems = new LinkedHashSet<>(folders.problems());
    problems.addAll(rankings.problems());
    problems.addAll(solvers.problems());
    problems.addAll(methods.problems());
    return List.copyOf(problems);
  }

  /**
   * Returns the ranking chosen by {@code id:option=value:option=value}. Should it later throw, or
   * give NaN or an infinity, its caller gets a {@link PluginException} that names it.
   *
   * @throws InputException if the id or an option is wrong
   * @throws PluginException if the plugin is broken, or two plugins have that id
   */
  public Ranking ranking(String spec) {
    return rankings.create(spec);
  }

  /**
   * Returns the solver chosen by {@code id:option=value:option=value}. Should it later throw, its
   * caller gets a {@link PluginException} that names it.
   *
   * @throws InputException if the id or an option is wrong
   * @throws PluginException if the plugin is broken or unavailable, or two plugins have that id
   */
  public Solver solver(String spec) {
    return solvers.create(spec);
  }

  /**
   * Returns the method plugin chosen by {@code id:option=value:option=value}. Should it later throw
   * anything but a refusal, its caller gets a {@link PluginException} that names it.
   *
   * @throws InputException if the id or an option is wrong
   * @throws PluginException if the plugin is broken, or two plugins have that id
   */
  public Method method(String spec) {
    return methods.create(spec);
  }

  /**
   * Returns the jars, or folders of classes, that hold plugins other than the built-in ones, with
   * the libraries in the plugin folders.
   */
  public List<Path> jars() {
    Set<Path> jars = new LinkedHashSet<>();
    for (JarLoader loader : folders.loaders()) {
      for (URL jar : loader.getURLs()) {
        jars.add(Path.of(PluginOrigins.of(jar)));
      }
    }
    for (Catalogue<?, ?> catalogue : List.of(rankings, solvers, methods)) {
      for (Object provider : catalogue.providers()) {
        if (!provider.getClass().getName().startsWith("org.fuzzyplex.")) {
          jars.add(Path.of(PluginOrigins.of(provider.getClass())));
        }
      }
    }
    return jars.stream().filter(Files::exists).toList();
  }

  @Override
  public String toString() {
    return Phrases.count(rankings().size(), "ranking")
        + ", "
        + Phrases.count(solvers().size(), "solver")
        + " and "
        + Phrases.count(methods().size(), "method plugin");
  }
}
