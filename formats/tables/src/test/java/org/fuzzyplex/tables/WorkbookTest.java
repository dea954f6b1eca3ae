package org.fuzzyplex.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Tolerance;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case edits the example workbook, whose first sheet has the supply of Gdańsk in F5. */
class WorkbookTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";
  private static final String SUPPLY = "<c r=\"F5\"><v>80</v></c>";

  @TempDir Path folder;
  private Map<String, String> parts;

  @BeforeEach
  void unpack() throws IOException {
    parts = Samples.workbookParts();
  }

  private void edit(String part, String text, String replacement) {
    assertThat(parts.get(part)).contains(text);
    parts.put(part, parts.get(part).replace(text, replacement));
  }

  /** Gives the workbook a third style, with this format. */
  private void addFormat(String code) {
    edit(
        "xl/styles.xml",
        "<fonts",
        "<numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts><fonts");
    edit("xl/styles.xml", "</cellXfs>", "<xf numFmtId='164'/></cellXfs>");
  }

  private FuzzyModel read() throws IOException {
    return ModelFiles.read(Samples.zip(parts, folder.resolve("b.xlsx")), Samples.DEFAULTS);
  }

  @Test
  void theFirstSheetWithATableIsReadAndTheOthersAreNamed() throws IOException {
    FuzzyModel csv = ModelFiles.read(Samples.EXAMPLES.resolve("depots.csv"), Samples.DEFAULTS);
    assertThat(read()).isEqualTo(csv);
    assertThat(read().warnings())
        .singleElement()
        .asString()
        .contains("Summer and Winter", "--sheet");
    parts.put(SHEET, parts.get(SHEET).replaceAll("<row r=\"3\".*</row>", ""));
    assertThat(read()).isNotEqualTo(csv);
    assertThat(read().warnings()).noneMatch(warning -> warning.contains("--sheet"));
  }

  @Test
  void aTableWithoutItsHeadingsIsNotPassedOverInSilence() throws IOException {
    parts.put(SHEET, parts.get(SHEET).replaceAll("<row r=\"7\".*</row>", ""));
    assertThat(String.join("\n", read().warnings()))
        .contains("'Winter' was read", "Summer and Winter");
  }

  @Test
  void aSheetIsChosenByNameOrNumberAndAFormulaGivesItsStoredValue() {
    Path file = Samples.EXAMPLES.resolve("depots.xlsx");
    for (String sheet : List.of("winter", "2")) {
      assertThat(ModelFiles.read(file, Samples.DEFAULTS.withSheet(sheet)).warnings().toString())
          .contains("demand (291)");
    }
    assertThatThrownBy(() -> ModelFiles.read(file, Samples.DEFAULTS.withSheet("Wintr")))
        .hasMessageContaining("did you mean Winter?");
    assertThatThrownBy(
            () ->
                ModelFiles.read(
                    Samples.EXAMPLES.resolve("depots.csv"), Samples.DEFAULTS.withSheet("Winter")))
        .hasMessageContaining("--sheet takes depots, or a block");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"General", "#,##0.00 \"days\"", "[Red]0.0", "0\\h", "0.00E+00", "[$€-407] 0"})
  void aStoredNumberIsNeverAmbiguous(String format) throws IOException {
    addFormat(format);
    edit(SHEET, SUPPLY, "<c r='F5' s='2'><v>80.125</v></c>");
    assertThat(read().constraints().get(1).upper()).hasValue(FuzzyNumber.crisp(80.125));
  }

  @Test
  void aToleranceShownAsAPercentageIsOne() throws IOException {
    addFormat("0%");
    String header = texts("name", "x", "relation", "rhs", "tolerance");
    String row = texts("a", "1", "&lt;=", "50") + "<c s='2'><v>0.07</v></c>";
    parts.put(
        SHEET,
        "<worksheet><sheetData><row>"
            + header
            + "</row><row>"
            + row
            + "</row></sheetData></worksheet>");
    assertThat(read().constraints().get(0).tolerance()).hasValue(Tolerance.percent(7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
          <c r='F5' s='2'><v>45413</v></c>               ~ cell F5 of sheet 'Summer': the spreadsheet holds a date
          <c r='F5'><f>A1*2</f><v></v></c>               ~ cell F5 of sheet 'Summer': the formula '=A1*2' has no stored
          <c r='F5'><f>A1*2</f></c>                      ~ has no stored value
          <c r='F5' t='e'><f>1/0</f><v>#DIV/0!</v></c>   ~ found '#DIV/0!'
          <c r='F5' t='b'><v>1</v></c>                   ~ found 'true'
          <c r='F5' t='s'><v>2000000000</v></c>          ~ damaged
          <c r='ZZZZZZ5'><v>1</v></c>                    ~ no cell 'ZZZZZZ5'
          <c r='F5'><v>1</c>                             ~ damaged
          """)
  void whatIsNoNumberIsNeverReadAsOne(String cell, String cause) {
    addFormat("d.m.yy");
    edit(SHEET, SUPPLY, cell);
    assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }

  @Test
  void aMergedSupplyIsRefusedButAMergedTitleIsNot() {
    edit(
        SHEET,
        "</sheetData>",
        "</sheetData><mergeCells><mergeCell ref='A1:F1'/><mergeCell ref='F5:F6'/></mergeCells>");
    assertThatThrownBy(this::read).hasMessageContainingAll("cell F5", "merged");
  }

  @Test
  void aZeroFromAProgramThatCannotComputeIsChecked() throws IOException {
    edit(SHEET, SUPPLY, "<c r='F5'><f>40*2</f><v>0</v></c>");
    assertThatThrownBy(this::read).hasMessageContaining("'=40*2' has no stored value");
    edit(SHEET, "40*2", "40*0");
    assertThat(read().constraints().get(1).upper()).hasValue(FuzzyNumber.ZERO);
  }

  @Test
  void aPartThatIsNeverReadCountsAgainstNoLimit() throws IOException {
    FuzzyModel plain = read();
    parts.put("xl/pivotCache/records.xml", "0".repeat(17 << 20));
    assertThat(read()).isEqualTo(plain);
  }

  @Test
  void aHiddenRowCounts() throws IOException {
    FuzzyModel plain = read();
    edit(SHEET, "<row r=\"6\"", "<row hidden='1' r='6'");
    assertThat(read()).isEqualTo(plain);
    assertThat(String.join("\n", read().warnings())).contains("cell A6", "hidden");
  }

  @Test
  void expansionAndTextsHaveLimits() {
    edit(SHEET, SUPPLY, texts("x".repeat(70_000)));
    assertThatThrownBy(this::read).hasMessageContaining("limit of 65,536");
    edit(SHEET, "x".repeat(70_000), "x".repeat(2_000_000));
    assertThatThrownBy(this::read).hasMessageContaining("limit of 65,536");
    parts.put(SHEET, "<row/>".repeat(3_000_000));
    assertThatThrownBy(this::read).hasMessageContaining("limit of 100 times");
  }

  @Test
  void otherKindsOfWorkbookGetAdvice() throws IOException {
    Path old =
        Files.write(
            folder.resolve("b.xls"), new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0});
    assertThatThrownBy(() -> ModelFiles.read(old)).hasMessageContaining("save it as a plain .xlsx");
    Path open = Samples.zip(Map.of("content.xml", ""), folder.resolve("b.ods"));
    assertThatThrownBy(() -> ModelFiles.read(open))
        .hasMessageContaining("save it as a plain .xlsx");
  }

  private static String texts(String... texts) {
    return Stream.of(texts)
        .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
        .collect(Collectors.joining());
  }
}
