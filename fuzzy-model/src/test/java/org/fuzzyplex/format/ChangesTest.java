package org.fuzzyplex.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.IndexedName;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change gives the model that editing the file would. */
class ChangesTest {
  private static final String TEXT =
      "Parameters|m = 10|d[a] = (10, 20, 40)|d[b] = 5|n = 2 m|max gain: n x + 3 y|st|\"a/b\": x <="
          + " 2 y + d[a]|c: 1 <= x + y <= 9|e: y <= d[b]|end";

  private static FuzzyModel read(Change change) {
    var text = new ByteArrayInputStream(TEXT.replace('|', '\n').getBytes(UTF_8));
    return ModelFiles.read(text, "m.flp", ReadOptions.defaults().withChange(change));
  }

  private static Change change(String text) {
    return text.startsWith("±") ? Change.spread(text.substring(1)) : Change.set(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          m=(1, 2, 4)     ~ m = 10               ~ m = (1, 2, 4)
          m=+10%          ~ m = 10               ~ m = 11
          d['a']=-50%     ~ (10, 20, 40)         ~ (5, 10, 20)
          d=+100%         ~ (10, 20, 40)|d[b] = 5 ~ (20, 40, 80)|d[b] = 10
          ±m=10%,20%      ~ m = 10               ~ m = (9, 10, 12)
          ±d=20%          ~ d[b] = 5             ~ d[b] = (4, 5, 6)
          gain/y=-4       ~ + 3 y                ~ - 4 y
          a/b/y=+50%      ~ 2 y                  ~ 3 y
          e/rhs=7         ~ <= d[b]              ~ <= 7
          ±c/upper=100%   ~ <= 9                 ~ <= (0, 9, 18)
          """)
  void isAnEdit(String change, String before, String after) {
    assertThat(read(change(change))).isEqualTo(Texts.read(TEXT.replace(before, after)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          mm=1          ~ no parameter 'mm'; did you mean m?
          ±cost=5%      ~ did you mean costs?
          gian/x=1      ~ did you mean gain?
          gain/xx=1     ~ did you mean x?
          c/rhs=1       ~ lower or its upper
          m=10%         ~ write +10% to raise it by that share, or 0.1 for that value
          m=(3, 2, 1)   ~ out of order
          m             ~ NAME=VALUE
          ±d[a]=5%      ~ fuzzy already
          """)
  void aFaultIsExplained(String change, String message) {
    assertThatThrownBy(() -> read(change(change)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aListIsSplitOutsideBrackets() {
    assertThat(Change.each("f[a,b]=1, (1, 2, 3),-5%"))
        .extracting(Change::toString)
        .containsExactly("f[a,b]=1", "f[a,b]=(1, 2, 3)", "f[a,b]=-5%");
    assertThat(Change.each("f=-5%,0%,5%"))
        .extracting(Change::amount)
        .containsExactly("-5%", "+0%", "+5%");
  }

  @Test
  void keysAreTakenApartWithTheirTypes() {
    IndexedName name = IndexedName.parse("serve['St. Helen''s, [N]',C1,3,'3']").orElseThrow();
    assertThat(name.keys()).containsExactly("St. Helen's, [N]", "C1", 3.0, "3");
    assertThat(name).hasToString("serve['St. Helen''s, [N]',C1,3,'3']");
    assertThat(IndexedName.parse("a[1]/b[2]")).isEmpty();
  }
}
