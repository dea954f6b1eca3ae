package org.fuzzyplex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code rank} and {@code check ranking} with several sets or rankings. */
class RankTableCommandTest {
  private static final Path PAPERS =
      Path.of(System.getProperty("fuzzyplex.root"), "examples/papers");

  @TempDir Path folder;

  @Test
  void ordersYaoAndWusSets() {
    Run run =
        Run.of(
            "rank",
            "--sets",
            PAPERS.resolve("yao-wu-sets.csv"),
            "--ranking",
            "yager",
            "--ranking",
            "centroid",
            "--format",
            "json");
    assertThat(run.text("/sets/4/yager/order")).isEqualTo("B = C > A");
    assertThat(run.number("/sets/1/centroid/ranks/A")).isCloseTo(1.9 / 3, within(1e-12));
    assertThat(run.number("/agreement/yager/centroid")).isEqualTo(11.0 / 12);
    assertThat(run.number("/ties/yager")).isEqualTo(1);
    assertThat(run.json().at("/provenance/inputs")).hasSize(1);
  }

  @Test
  void everyRankingSaysWhereItBreaksATieOrDoesNotApply() {
    Run run =
        Run.of(
            "rank",
            "--sets",
            PAPERS.resolve("thorani-sets.csv"),
            "--every-ranking",
            "--format",
            "json");
    assertThat(run.text("/sets/5/thorani-signed/order")).isEqualTo("B > C > A");
    assertThat(run.text("/sets/1/thorani/tieBreaks/A")).startsWith("step 3");
    assertThat(run.text("/sets/6/cheng/reasons/A")).contains("divides by");
    assertThat(run.json().at("/sets/5/yuan/preferences")).hasSize(3);
  }

  @Test
  void listOfValuesIsOneRankingForEach() {
    Run run =
        Run.of(
            "rank", "[0, 4]", "1", "--ranking", "liou-wang:optimism=0,0.25,1", "--format", "json");
    assertThat(run.json().findValuesAsText("order")).containsExactly("B > A", "A = B", "A > B");
    assertThat(Run.of("rank", "[0, 4]", "--ranking", "formula:rank=max(a, d)").out())
        .endsWith(" 4\n");
  }

  @Test
  void readsThreeColumnsAndNamesABadCell() throws IOException {
    assertThat(sets("Set;Name;Low;Mode;High\nx;A;1;2,5;3\n;B;0;1;2\n").out())
        .contains("x,B,yager,\"(0, 1, 2)\",1,2");
    assertThat(sets("set,name,value\n1,A,2\n1,A,3\n").err()).contains("B3", "already has");
    assertThat(sets("set,name,value\n1,A,(1, 2, 3)\n").out()).contains("\"(1, 2, 3)\",2,1");
    assertThat(sets("set,name,value\n1,A,1,5\n").exit()).isEqualTo(2);
    assertThat(sets("name,value\nA,2\n").err()).contains("columns set and name");
  }

  @Test
  void pairwiseRankingAddsItsPreferences() {
    Run run =
        Run.of(
            "rank",
            "(2, 7, 9)",
            "(3, 5, 6, 12)",
            "--ranking",
            "dubois-prade:index=PSD",
            "--format",
            "json");
    assertThat(run.number("/preferences/0/1")).isEqualTo(0.375);
    assertThat(run.number("/numbers/1/rank")).isEqualTo(0.625);
  }

  @Test
  void checksSeveralRankingsAndOneAgainstAnother() {
    Run run = Run.of("check", "ranking", "yager", "thorani-signed", "--format", "json");
    assertThat(run.json().at("/rankings/yager/properties/reverses-negation/holds").asBoolean())
        .isTrue();
    assertThat(run.text("/rankings/thorani-signed/properties/reverses-negation/counterexample"))
        .contains("by step 3");
    assertThat(
            Run.of("check", "ranking", "yager", "--against", "liou-wang", "--format", "json")
                .json()
                .findValuesAsText("found"))
        .containsExactly("false", "false", "false");
    assertThat(Run.of("check", "ranking", "thorani", "--positive").out())
        .containsPattern("separation +no +holds");
  }

  private Run sets(String table) throws IOException {
    return Run.of(
        "rank", "--sets", Files.writeString(folder.resolve("sets.csv"), table), "--format", "csv");
  }
}
