package org.fuzzyplex.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void isThatOfTheBuild() {
    assertThat(Path.of(System.getProperty("fuzzyplex.root"), "pom.xml"))
        .content()
        .containsIgnoringWhitespaces(
            "<artifactId>fuzzyplex</artifactId><version>" + Version.current() + "</version>");
  }
}
