package org.fuzzyplex.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PhrasesTest {
  @Test
  void aLongListEndsInACount() {
    assertThat(Phrases.list(List.of("a"))).isEqualTo("a");
    assertThat(Phrases.list(List.of("a", "b", "c"))).isEqualTo("a, b and c");
    assertThat(Phrases.list(List.of("a", "b", "c"), 2)).isEqualTo("a and 2 more");
    assertThat(Phrases.list(List.of("abcdefgh".split("")))).isEqualTo("a, b, c, d, e and 3 more");
  }
}
