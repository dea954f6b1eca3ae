package org.fuzzyplex.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.util.concurrent.internal.InternalFutureFailureAccess;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Hex;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.StringUtils;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.option.Option;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.solver.Solver;
import org.jspecify.annotations.NullMarked;
import org.mozilla.universalchardet.UniversalDetector;

/** Compiles a plugin from text, so that its classes are in its jar and nowhere else. */
final class PluginJar {
  static final String RANKINGS = "META-INF/services/org.fuzzyplex.ranking.RankingProvider";
  static final String SOLVERS = "META-INF/services/org.fuzzyplex.solver.SolverProvider";

  private static final String PREAMBLE =
      """
      package demo;
      import java.util.*;
      import org.fuzzyplex.method.*;
      import org.fuzzyplex.number.*;
      import org.fuzzyplex.ranking.*;
      import org.fuzzyplex.solver.*;
      """;

  private final Path sources;
  private final Map<String, byte[]> entries = new TreeMap<>();

  PluginJar(Path scratch) throws IOException {
    sources = Files.createTempDirectory(scratch, "sources");
  }

  /** Adds a ranking of x, with further members of its class. */
  PluginJar ranking(String name, String id, String formula, String members) throws IOException {
    register(RANKINGS, name);
    return source(
        name,
        """
        public class %s implements RankingProvider, Ranking {
          public String id() { return "%s"; }
          public String description() { return "A test"; }
          public Ranking create(RankingOption.Settings settings) { return this; }
          public Set<Axiom> axioms() { return Set.of(); }
          public double rank(FuzzyNumber x) { return %s; }
          %s
        }
        """
            .formatted(name, id, formula, members));
  }

  /** Adds a method, given the body of solve. */
  PluginJar method(String name, String id, String solve) throws IOException {
    register("META-INF/services/org.fuzzyplex.method.MethodProvider", name);
    return source(
        name,
        """
        public class %s implements MethodProvider, Method {
          public String id() { return "%s"; }
          public String description() { return "A test"; }
          public Method create(MethodOption.Settings settings) { return this; }
          public MethodResult solve(MethodContext context) { %s }
        }
        """
            .formatted(name, id, solve));
  }

  /** Adds a solver, given the bodies of create and solve. */
  PluginJar solver(String name, String id, String create, String solve) throws IOException {
    register(SOLVERS, name);
    return source(
        name,
        """
        public class %s implements SolverProvider, Solver {
          public String id() { return "%s"; }
          public String description() { return "A test"; }
          public Solver create(SolverOption.Settings settings) { %s }
          public Set<Capability> capabilities() { return Set.of(); }
          public Answer solve(LinearProgram program, Limits limits) { %s }
        }
        """
            .formatted(name, id, create, solve));
  }

  PluginJar source(String name, String text) throws IOException {
    Files.writeString(
        sources.resolve(name + ".java"), name.equals("module-info") ? text : PREAMBLE + text);
    return this;
  }

  PluginJar register(String list, String name) {
    String earlier = new String(entries.getOrDefault(list, new byte[0]), UTF_8);
    entries.put(list, (earlier + "demo." + name + "\n").getBytes(UTF_8));
    return this;
  }

  /** Compiles the sources, and writes a jar of all entries but the named ones. */
  Path writeTo(Path jar, String... leftOut) throws IOException {
    compile();
    Files.createDirectories(jar.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        if (!List.of(leftOut).contains(entry.getKey())) {
          out.putNextEntry(new JarEntry(entry.getKey()));
          out.write(entry.getValue());
        }
      }
    }
    return jar;
  }

  private void compile() throws IOException {
    boolean modular = Files.exists(sources.resolve("module-info.java"));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", sources.toString()));
    arguments.add(modular ? "--module-path" : "--class-path");
    arguments.add(corePath());
    filesEnding(".java").forEach(file -> arguments.add(file.toString()));
    StringWriter errors = new StringWriter();
    PrintWriter out = new PrintWriter(errors);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString()).isZero();
    for (Path file : filesEnding(".class")) {
      String name = sources.relativize(file).toString().replace(File.separatorChar, '/');
      entries.put(name, Files.readAllBytes(file));
    }
  }

  private List<Path> filesEnding(String suffix) throws IOException {
    try (Stream<Path> files = Files.walk(sources)) {
      return files.filter(file -> file.toString().endsWith(suffix)).toList();
    }
  }

  /** Returns the core and what it needs, as a class path or a module path. */
  static String corePath() {
    return pathOf(
        Plugins.class,
        FuzzyModel.class,
        Option.class,
        Ranking.class,
        Solver.class,
        NullMarked.class,
        Splitter.class,
        UniversalDetector.class,
        CompressorStreamFactory.class,
        IOUtils.class,
        StringUtils.class,
        Hex.class,
        InternalFutureFailureAccess.class);
  }

  /** Returns the jars or folders that hold these classes, as a class path. */
  static String pathOf(Class<?>... types) {
    return Stream.of(types).map(PluginJar::placeOf).collect(Collectors.joining(File.pathSeparator));
  }

  private static String placeOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
