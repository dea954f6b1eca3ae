package org.fuzzyplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class UsageTest {
  @ParameterizedTest
  @FieldSource("org.fuzzyplex.cli.Parser#COMMANDS")
  void everyCommandHasHelpAndTheManualKnowsItsOptions(String name) throws IOException {
    Run help = Run.of(name, "--help");
    assertThat(help.exit()).isZero();
    assertThat(help.out())
        .startsWith("Usage: fuzzyplex " + name)
        .isEqualTo(Run.of("help", name).out());
    assertThat(Run.of("--help").out()).contains(name);
    Path docs = Path.of(System.getProperty("fuzzyplex.root"), "docs");
    String manual = Files.readString(docs.resolve("reference/command-line.md"));
    List<String> options =
        Pattern.compile("--[a-z-]+").matcher(help.out()).results().map(MatchResult::group).toList();
    assertThat(manual).contains(options);
    assertThat(help.out()).doesNotContain("%%");
    assertThat(help.out().lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void versionGoesToStandardOutput() {
    assertThat(Run.of("--version").out()).startsWith("fuzzyplex ");
  }

  @Test
  void withoutArgumentsTheHelpIsAnError() {
    assertThat(Run.of()).isEqualTo(new Run(2, "", Run.of("--help").out()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove m.flp | did you mean solve?",
        "plan.flp | fuzzyplex solve plan.flp",
        "solve | MODEL",
        "solve - extra | unexpected argument 'extra'",
        "solve - --rankng cog | did you mean --ranking?",
        "solve - --ranking yagr | did you mean yager?",
        "solve - --solver simplx | did you mean simplex?",
        "solve - --method verdgay | did you mean verdegay?",
        "solve - --ranking cut:level=2 | level",
        "solve - --ranking cog --ranking yager | only once",
        "solve - --format jsn | did you mean json?",
        "solve - --time-limit -1 | --time-limit",
        "solve - --time-limit 5d | --time-limit",
        "solve - --spread cost=5% | did you mean costs?",
        "solve - --spread costs=5 | %",
        "solve - --plugins no-such-folder | no-such-folder",
        "solve no-such-file.flp | no-such-file.flp",
        "solve @no-such-file.flp | @no-such-file.flp",
        "list ranking | did you mean rankings?",
        "check ranking | ID",
        "--verison | did you mean --version?",
        "--output=result.txt | the command comes first",
        "solve - --ranking --all | --ranking",
        "solve - --all=maybe | --all",
        "solve - -x | unknown option '-x'",
        "solve -- --help | --help: no such file",
        "solve - --output= | name is empty",
        "rank (1,2 | number 1",
        "check solver simplex --trials 5 | only to a ranking",
        "check ranking yager --trials 0 | --trials",
        "list | rankings, solvers, methods and compromises",
        "solve - --ranking | --ranking",
        "export - | --to",
      })
  void badUsageIsExplained(String line, String explanation) {
    Run run = Run.reading(Models.FURNITURE, (Object[]) line.split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(explanation).doesNotContain("Exception");
  }

  @Test
  void anOptionMayUseAnEqualsSignAndANumberMayBeNegative() {
    assertThat(Run.of("rank", "--format=JSON", "-3").number("/numbers/0/rank")).isEqualTo(-3);
  }

  @Test
  void argumentsComeFromAFileThatIsThenProtected(@TempDir Path folder) throws IOException {
    String words = "rank # The study.\r\n\"(1, 2, 7)\"\r\n--format json\r\n";
    Path study = Files.writeString(folder.resolve("study.txt"), words);
    assertThat(Run.of("@" + study).number("/numbers/0/rank")).isEqualTo(3);
    assertThat(Run.of("@" + study, "--output", study).err()).contains("would overwrite");
  }

  @Test
  void completionKnowsTheCommandsAndTheirOptions() {
    assertThat(Run.of("completion").out()).contains("compare", "--time-limit");
  }

  @Test
  void errorsRepeatNoControlCharacter() {
    assertThat(Run.of("solve", "a\u001b[2J.flp").err()).contains("a\\u001b[2J.flp");
  }

  @Test
  void runningOutOfMemorySaysHowToRaiseTheHeap() {
    assertThat(Cli.explain(new OutOfMemoryError())).contains("JAVA_OPTS=-Xmx");
    assertThat(Cli.explain(new CompletionException(new OutOfMemoryError())))
        .contains("JAVA_OPTS=-Xmx");
  }

  @Test
  void theRehearsalRunsCommandsThatWork() throws IOException {
    var err = new ByteArrayOutputStream();
    assertThat(ClassArchiveTraining.train(err)).as(err::toString).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve m.flp --ranking chance:level=1 | unknown ranking 'chance'; that is a method
          solve m.flp --method yager           | unknown method 'yager'; that is a ranking
          solve m.flp --method scip            | unknown method 'scip'; that is a solver
          solve m.flp --ranking yager,cog      | give each ranking by itself
          rank 1,2,3                           | in brackets
          """)
  void aMixUpIsExplained(String line, String message) {
    Run run = Run.of((Object[]) line.split(" ", -1));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
