package org.fuzzyplex.reports.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.reports.internal.print.DisplayText;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How each writer lays out and escapes one small table. */
class WritersTest {
  private static Table<?> pair(String name, Object value) {
    return Table.of("", List.of("name", "value"), List.of(List.of(name, value)));
  }

  private static String csv(Table<?> table) throws IOException {
    var out = new StringBuilder();
    Csv.of(table).write(out);
    return out.toString();
  }

  private static String latex(Table<?> table) {
    var out = new StringBuilder();
    new LatexPage(out, true).table(table);
    return out.toString();
  }

  @Test
  void textAlignsDecimalPointsAndWideOrCombiningNames() {
    var out = new StringBuilder();
    List<List<Object>> lines =
        List.of(
            List.of("生産量", "", 12.5),
            List.of("e\u0301te\u0301", "", 1000),
            List.of("x", "", -0.125));
    new TextPage(out, false).table(Table.of("", List.of("Name", "Unused", "Value"), lines));
    assertThat(out.toString().lines())
        .containsExactly(
            "Name       Value", "生産量    12.5", "e\u0301te\u0301     1000", "x         -0.125");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "＝1"})
  void csvTextIsNeverAFormula(String name) throws IOException {
    assertThat(csv(pair(name, -1.5))).isEqualTo("name,value\n'" + name + ",-1.5\n");
  }

  @Test
  void csvTextStaysOneCell() throws IOException {
    assertThat(csv(pair("a,\"b\n", "c;d"))).endsWith("\n\"a,\"\"b\\u000a\",\"c;d\"\n");
  }

  @Test
  void csvAddsColumnsAfterItsFirstOnesOnlyWhereTheyAreFilled() throws IOException {
    var out = new StringBuilder();
    Table<?> more =
        Fields.<Double>of()
            .add("unused", each -> Optional.empty())
            .add("someEnds", each -> FuzzyNumber.triangle(each, 1.5, 2).expectedInterval())
            .add("value", each -> each)
            .table("", List.of(1.0));
    new Csv(List.of("value", "blank"), List.of(pair("x", 3), more)).write(out);
    assertThat(out.toString().lines())
        .containsExactly(
            "value,blank,name,some_ends_low,some_ends_high", "3,,x,,", "1,,,1.25,1.75");
  }

  @Property(seed = "3", tries = 200)
  void anyTextSurvivesJsonWithoutRawControls(@ForAll String tail) throws IOException {
    String name = "\u009b\u007f\u202e" + tail;
    var out = new StringWriter();
    Json.write(Fields.<String>of().column(name + "!", text -> text).object(name), out);
    assertThat(new ObjectMapper().readTree(out.toString()).get(name + "!").asText())
        .isEqualTo(name);
    assertThat(out.toString().replace("\n", "").chars()).noneMatch(DisplayText::isControl);
  }

  @Test
  void jsonKeepsEachEntryOnOneLine() throws IOException {
    Fields<String> entry =
        Fields.<String>of()
            .add("name", name -> name)
            .add("value", name -> 4.0)
            .add("blank", name -> OptionalDouble.empty())
            .add("range", name -> List.of(0.5, Double.NaN));
    var out = new StringWriter();
    Json.write(
        Fields.<List<String>>of()
            .add("all", entry::byName)
            .add("none", all -> entry.array(List.of()))
            .object(List.of("x", "y")),
        out);
    assertThat(out.toString())
        .endsWith(
            """
              "all": {
                "x": {"value": 4, "range": [0.5, null]},
                "y": {"value": 4, "range": [0.5, null]}
              },
              "none": []
            }
            """);
  }

  @Test
  void latexTakesNoNameForACommand() {
    assertThat(latex(pair("[a_1] 50% & \\end{x} -- é生", -1.5)))
        .contains(
            "\\begin{tabular}{lr}\n\\toprule\nname & value \\\\\n\\midrule\n",
            "{[}a\\_1] 50\\% \\& \\textbackslash{}end\\{x\\} -{}- é\\anychar{生}{751F} & $-$1.5"
                + " \\\\\n");
  }

  @Test
  void aLongOrWideLatexTableGoesOnInAnother() {
    List<String> header = Collections.nCopies(8, "a heading");
    List<List<Integer>> lines = Collections.nCopies(41, Collections.nCopies(8, 1));
    assertThat(
            latex(Table.of("Plan", header, lines))
                .lines()
                .filter(line -> line.startsWith("\\begin{tabular}")))
        .containsExactly(
            "\\begin{tabular}{rrrrrr}",
            "\\begin{tabular}{rrrrrr}",
            "\\begin{tabular}{rrr}",
            "\\begin{tabular}{rrr}");
  }
}
