package org.fuzzyplex.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.fuzzyplex.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tasks/writing-a-paper.md in an empty folder. */
class PaperPageTest {
  private static final Path ROOT = Path.of(System.getProperty("fuzzyplex.root"));

  @TempDir Path folder;

  @Test
  void theCommandsMakeEveryFileThatThePageNames() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/tasks/writing-a-paper.md")).replace("\r", "");
    Files.writeString(folder.resolve("mine.args"), all("(?s)```text\n(.*?)```", page).get(0));
    for (String command : all("(?m)^fuzzyplex (.*)", page.replace("\\\n", ""))) {
      Run run = Run.of(all("(\\S+)", command).stream().map(this::placed).toArray());
      assertThat(run.exit()).as("%s: %s", command, run.err()).isZero();
    }
    assertThat(all("`([\\w/-]+\\.tex)`", page))
        .hasSize(3)
        .allSatisfy(
            name -> assertThat(folder.resolve(name)).content().contains("\\toprule", "formula"));
    assertThat(all("`([\\w/-]+\\.svg)`", page))
        .hasSize(4)
        .allSatisfy(name -> assertThat(folder.resolve(name)).content().contains("<svg"));
    JsonNode study = new ObjectMapper().readTree(folder.resolve("study.json").toFile());
    assertThat(study.get("reused").asInt()).isEqualTo(study.get("runs").size()).isEqualTo(80);
    assertThat(study.at("/provenance/inputs")).hasSize(21);
  }

  private Object placed(String word) {
    if (word.startsWith("@")) {
      return "@" + folder.resolve(word.substring(1));
    }
    if (word.startsWith("examples/")) {
      return ROOT.resolve(word);
    }
    return word.matches("models|runs|figures|\\w+\\.(tex|json)") ? folder.resolve(word) : word;
  }

  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
