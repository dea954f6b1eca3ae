package org.fuzzyplex.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Order;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Limits;
import org.fuzzyplex.solver.LinearProgram;
import org.fuzzyplex.solver.Sense;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every fault names its plugin, and a sound ranking in the same jar keeps working. */
class PluginFaultsTest {
  private static final FuzzyNumber NUMBER = FuzzyNumber.triangle(1, 2, 7);

  @TempDir Path scratch;
  private Path folder;
  private PluginJar jar;

  @BeforeEach
  void start() throws IOException {
    folder = scratch.resolve("my plugins");
    jar = new PluginJar(scratch);
  }

  @Test
  void corruptJar() throws IOException {
    byte[] whole = Files.readAllBytes(jar.ranking("A", "a", "0", "").writeTo(scratch.resolve("a")));
    Files.createDirectories(folder);
    Files.write(folder.resolve("cut.jar"), Arrays.copyOf(whole, whole.length / 2));
    Files.writeString(folder.resolve("prose.jar"), "Not a jar.");
    Plugins plugins = load();
    assertThat(plugins.problems())
        .satisfiesExactly(
            problem -> assertThat(problem).contains("cut.jar is not a readable jar"),
            problem -> assertThat(problem).contains("prose.jar is not a readable jar"));
    assertBlames(() -> plugins.ranking("from-the-cut-jar"), "cut.jar");
  }

  @Test
  void missingSuperclass() throws IOException {
    jar.source("Base", "public abstract class Base implements RankingProvider {}");
    jar.register(PluginJar.RANKINGS, "Child")
        .source("Child", "abstract class Child extends Base {}");
    assertOnlyProblem(load("demo/Base.class"), "demo.jar", "demo.Base is missing");
  }

  @Test
  void dependencyMissedOnlyWhenUsed() throws IOException {
    jar.source("Library", "class Library { static double value() { return 1; } }");
    jar.ranking("Needy", "needy", "Library.value()", "");
    Plugins plugins = load("demo/Library.class");
    assertBlames(() -> plugins.ranking("needy").rank(NUMBER), "needy", "demo.Library is missing");
  }

  @Test
  void listedClassThatDoesNotExist() throws IOException {
    jar.register(PluginJar.RANKINGS, "Misspelt");
    assertOnlyProblem(load(), "demo.Misspelt", "demo.jar", "not found");
  }

  @Test
  void listedClassThatIsNoProvider() throws IOException {
    jar.register(PluginJar.RANKINGS, "Plain").source("Plain", "public class Plain {}");
    assertOnlyProblem(load(), "demo.Plain", "demo.jar", "not a subtype");
  }

  @Test
  void providerWithoutAPublicConstructor() throws IOException {
    jar.ranking("Shy", "shy", "0", "private Shy() {}");
    assertOnlyProblem(load(), "demo.Shy", "demo.jar", "constructor");
  }

  @Test
  void constructorThatThrows() throws IOException {
    jar.ranking(
        "Bad", "broken", "0", "public Bad() { throw new RuntimeException(\"no licence\"); }");
    Plugins plugins = load();
    assertOnlyProblem(plugins, "demo.Bad", "demo.jar", "no licence");
    assertBlames(() -> plugins.ranking("broken"), "demo.Bad", "no licence");
    assertThatExceptionOfType(InputException.class).isThrownBy(() -> plugins.ranking("yagre"));
  }

  @Test
  void initialiserThatThrows() throws IOException {
    jar.ranking("Bad", "bad", "0", "static final int N = Integer.parseInt(\"many\");");
    assertOnlyProblem(load(), "demo.Bad", "demo.jar", "many");
  }

  @Test
  void declarationThatThrows() throws IOException {
    String options = "List.of(RankingOption.number(\"k\", \"k\", 2, 0, 1))";
    jar.ranking(
        "Bad", "bad", "0", "public List<RankingOption> options() { return " + options + "; }");
    Plugins plugins = load();
    assertOnlyProblem(plugins, "ranking bad", "demo.jar", "must be 0 to 1, but is 2");
    assertBlames(() -> plugins.ranking("bad"), "must be 0 to 1");
  }

  @Test
  void idThatCannotBeTyped() throws IOException {
    jar.ranking("Bad", "My:Rank", "0", "");
    assertOnlyProblem(load(), "demo.Bad", "demo.jar", "'My:Rank'");
  }

  @Test
  void duplicateIdNamesBothJars() throws IOException {
    new PluginJar(scratch).ranking("Twin", "twin", "1", "").writeTo(folder.resolve("another.jar"));
    jar.ranking("Twin", "twin", "2", "");
    Plugins plugins = load();
    assertOnlyProblem(plugins, "two rankings have the id twin", "another.jar", "demo.jar");
    assertBlames(() -> plugins.ranking("twin"), "another.jar", "demo.jar");
    assertThat(plugins.rankings()).extracting(Description::id).doesNotContain("twin");
  }

  @Test
  void builtInIdIsNotSilentlyReplaced() throws IOException {
    jar.ranking("Rival", "cog", "0", "");
    Plugins plugins = load();
    assertBlames(() -> plugins.ranking("cog"), "ranking-impls", "demo.jar");
  }

  @Test
  void rankingThatMisbehaves() throws IOException {
    jar.ranking("Nan", "nan", "Double.NaN", "");
    jar.ranking("Endless", "endless", "rank(x)", "");
    String tieBreaks = "List.of(TieBreak.of(\"huge\", x -> 1 / 0.0))";
    jar.ranking(
        "Tie", "tie", "0", "public List<TieBreak> tieBreaks() { return " + tieBreaks + "; }");
    Plugins plugins = load();
    assertBlames(
        () -> plugins.ranking("nan").rank(NUMBER), "ranking nan returned NaN for (1, 2, 7)");
    assertBlames(() -> plugins.ranking("endless").rank(NUMBER), "endless", "StackOverflowError");
    assertBlames(
        () -> Order.of(plugins.ranking("tie")).compare(NUMBER, NUMBER),
        "tie-break 'huge' of ranking tie returned Infinity");
  }

  @Test
  void solverThatMisbehaves() throws IOException {
    jar.solver("Absent", "absent", "System.loadLibrary(\"nowhere\"); return this;", "return null;");
    jar.solver("Silent", "silent", "return this;", "return null;");
    jar.solver("Crash", "crash", "return this;", "throw new ArithmeticException(\"bad pivot\");");
    Plugins plugins = load();
    LinearProgram program = LinearProgram.builder(Sense.MAXIMIZE).build();
    assertThat(plugins.problems()).isEmpty();
    assertThat(plugins.solvers()).extracting(Description::id).contains("absent");
    assertBlames(() -> plugins.solver("absent"), "solver absent is unavailable", "nowhere");
    assertBlames(() -> plugins.solver("silent").solve(program, Limits.none()), "silent", "null");
    assertBlames(() -> plugins.solver("crash").solve(program, Limits.none()), "crash", "bad pivot");
  }

  @Test
  void methodThatMisbehaves() throws IOException {
    jar.method("Crash", "crash", "throw new ArithmeticException(\"bad cut\");");
    jar.method("Silent", "silent", "return null;");
    jar.method("Rival", "chance", "return null;");
    jar.method("Idle", "idle", "return context.report(new double[1]);");
    Fuzzyplex fuzzyplex = Fuzzyplex.with(load());
    FuzzyModel model = ModelFiles.parse("Minimize\n x\nEnd");
    Function<String, Result> solve =
        id -> fuzzyplex.solve(model, Settings.defaults().withMethod(id));
    assertThat(solve.apply("idle").method()).isEqualTo("idle");
    assertThat(fuzzyplex.methods()).extracting(Description::id).containsOnlyOnce("idle", "jimenez");
    assertBlames(() -> solve.apply("crash"), "method crash failed", "bad cut");
    assertBlames(() -> solve.apply("silent"), "method silent failed", "null");
    assertBlames(() -> solve.apply("chance"), "two methods have the id chance", "demo.jar");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> solve.apply("idel"))
        .withMessageContaining("did you mean idle?");
  }

  /** The sound ranking is listed last, so discovery has to get past the fault to find it. */
  private Plugins load(String... leftOut) throws IOException {
    jar.ranking("Sound", "sound", "x.d()", "").writeTo(folder.resolve("demo.jar"), leftOut);
    Plugins plugins = Plugins.load(List.of(folder));
    assertThat(plugins.ranking("sound").rank(NUMBER)).isEqualTo(7);
    assertThat(plugins.ranking("yager").rank(NUMBER)).isEqualTo(3);
    return plugins;
  }

  private static void assertOnlyProblem(Plugins plugins, String... parts) {
    assertThat(plugins.problems()).hasSize(1);
    assertThat(plugins.problems().get(0)).contains(parts).hasLineCount(1);
  }

  private static void assertBlames(ThrowingCallable use, String... parts) {
    assertThatExceptionOfType(PluginException.class)
        .isThrownBy(use)
        .withMessageContainingAll(parts);
  }
}
