package org.fuzzyplex.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.TableLayout;
import org.fuzzyplex.model.FuzzyModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as other programs write them, each made from the least that the format needs. */
class WorkbookFormsTest {
  private static final String RELATIONSHIPS =
      "http://purl.oclc.org/ooxml/officeDocument/relationships";

  private static final String LINKS =
      "<R xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>";
  private static final String TYPES =
      """
      <Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>
      <Default Extension='xml' ContentType='application/xml'/>
      <Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>
      </Types>\
      """;

  @TempDir Path folder;
  private String settings = "<fileVersion/>";
  private String sharedTexts = "";
  private String notes = "";

  private static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>"
        .formatted(id, RELATIONSHIPS, type, target);
  }

  private static String grid(String source, String destination, String cost) {
    return ("<row><c/>" + destination + text("supply") + "</row>")
        + ("<row>" + source + cost + "<c><v>5</v></c></row>")
        + ("<row>" + text("demand") + "<c><v>4</v></c></row>");
  }

  /** Style 1 shows a date, and style 2 a time. */
  private FuzzyModel read(String rows, TableLayout layout) throws IOException {
    String sheet = "\ufeff<x:worksheet xmlns:x='main'><x:sheetData>%s</x:sheetData></x:worksheet>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            TYPES,
            "_rels/.rels",
            LINKS + link("a", "officeDocument", "/xl/Book.xml") + "</R>",
            "xl/Book.xml",
            "<workbook xmlns:r='"
                + RELATIONSHIPS
                + "'>"
                + settings
                + "<sheet name='Notes' r:id='n'/><sheet name='Plan' r:id='p'/></workbook>",
            "xl/_rels/Book.xml.rels",
            LINKS
                + link("n", "worksheet", "notes.xml")
                + link("p", "worksheet", "../xl/plan.xml")
                + link("s", "styles", "styles.xml")
                + link("t", "sharedStrings", "texts.xml")
                + "</R>",
            "xl/styles.xml",
            "<s><cellXfs><xf/><xf numFmtId='14'/><xf numFmtId='20'/></cellXfs></s>",
            "xl/texts.xml",
            "<sst>" + sharedTexts + "</sst>",
            "xl/notes.xml",
            sheet.formatted(notes),
            "xl\\plan.xml",
            sheet.formatted(rows));
    return ModelFiles.read(Samples.zip(parts, folder.resolve("b.xlsx")), Samples.options(layout));
  }

  private FuzzyModel withDestination(String cell) throws IOException {
    return read(grid(text("A"), cell, "<c><v>3</v></c>"), null);
  }

  private FuzzyModel withCost(String cell) throws IOException {
    return read(grid(text("A"), text("P"), cell), null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
          <c s='1'><v>45658</v></c>                     ~ 2025-01-01
          <c s='1'><v>45658.354166666664</v></c>        ~ 2025-01-01 08:30
          <c s='1'><v>59</v></c>                        ~ 1900-02-28
          <c s='2'><v>0.25</v></c>                      ~ 06:00
          <c t='d'><v>2025-01-01T00:00:00.000Z</v></c>  ~ 2025-01-01
          <c t='d'><v>2025-01-01</v></c>                ~ 2025-01-01
          <c s='1'><f>A9+1</f><v>45659</v></c>          ~ 2025-01-02
          <c><v>2025</v></c>                            ~ 2025
          <c t='str'><v>a_x000A_b_x005F_x0041_</v></c>  ~ a b_x0041_
          """)
  void aHeadingIsNamedAsAPersonWouldWriteIt(String cell, String name) throws IOException {
    assertThat(withDestination(cell).grid().orElseThrow().columns()).containsExactly(name);
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    settings = "<workbookPr date1904='1'/>";
    assertThat(withDestination("<c s='1'><v>44196</v></c>").indexOf("A -> 2025-01-01")).isPresent();
  }

  @Test
  void datesLabelAnAssignmentUnderAnyCorner() throws IOException {
    String rows =
        "<row>"
            + text("who")
            + "<c s='1'><v>45658</v></c></row><row>"
            + text("A")
            + "<c><v>3</v></c></row>";
    assertThat(read(rows, TableLayout.ASSIGNMENT))
        .isEqualTo(Samples.assignment("who,2025-01-01|A,3"));
  }

  @Test
  void runsOfTextAreJoinedWithoutTheirPronunciation() throws IOException {
    sharedTexts = "<si><r><t>東</t></r><r><rPr><b/></rPr><t>京</t></r><rPh><t>トウキョウ</t></rPh></si>";
    assertThat(withDestination("<c t='s'><v>0</v></c>").indexOf("A -> 東京")).isPresent();
  }

  @Test
  void neitherADateElsewhereNorTheTextOfAFormulaMatters() throws IOException {
    notes =
        "<row><c t='d'><v>2025-03-01T09:00:00</v></c></row><row><c><f t='shared' ref='A2:A3'"
            + " si='0'>PLAN2025!B2+DAYS360(C2,D2)</f><v>1</v></c></row><row><c><f t='shared'"
            + " si='0'/><v>2</v></c></row>";
    FuzzyModel model = withCost("<c><f t='shared' si='0'/><v>3</v></c>");
    assertThat(model).isEqualTo(Samples.table(",P,supply|A,3,5|demand,4"));
    assertThat(model.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"#REF!", "#N/A", "#NAME?", "#BEZUG!", "#NV", "Err:502"})
  void anErrorValueIsNoName(String error) {
    String cell = "<c t='e'><v>" + error + "</v></c>";
    assertThatThrownBy(() -> withDestination(cell))
        .hasMessageContainingAll("cell B1", "error value '" + error);
    assertThatThrownBy(() -> read(grid(cell, text("P"), "<c><v>3</v></c>"), null))
        .hasMessageContainingAll("cell A2", "error value");
    assertThatThrownBy(() -> Samples.table("name,x,relation,rhs|" + error + ",1,<=,2"))
        .hasMessageContainingAll("cell A2", "error value");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<c><f>1+2</f><v>0</v></c>", "<c t='str'><f>1+2</f><v></v></c>"})
  void aFormulaThatWasNeverComputedIsRefused(String cell) {
    settings = "<calcPr fullCalcOnLoad='1'/>";
    assertThatThrownBy(() -> withCost(cell))
        .hasMessageContainingAll("cell B2", "'=1+2' has no stored value");
  }

  @Test
  void aZeroIsTrustedOnlyIfASpreadsheetProgramComputedIt() throws IOException {
    String zero = "<c><f>3-3</f><v>0</v></c>";
    assertThat(withCost(zero).warnings()).isEmpty();
    assertThatThrownBy(() -> withCost("<c t='str'><f>T(1)</f><v></v></c>"))
        .hasMessageContaining("the grid has no costs");
  }

  @Test
  void aMalformedPartIsNamed() {
    assertThatThrownBy(() -> withCost("<c><v>&nonsense;</v></c>"))
        .hasMessageContaining("xl/plan.xml is not valid XML");
    assertThatThrownBy(() -> read("<!DOCTYPE a [", null)).hasMessageContaining("not valid XML");
  }

  @Test
  void cellsMayBeStoredInAnyOrderButOnlyOnce() throws IOException {
    String rest = "<row r='2'><c r='C2'><v>5</v></c><c r='B2'><v>3</v></c></row>";
    String rows = grid(text("A"), text("P"), "").replace("<c><v>5</v></c>", "");
    assertThat(read(rows + rest, null)).isEqualTo(withCost("<c><v>3</v></c>"));
    assertThatThrownBy(() -> read(rows + rest + rest, null))
        .hasMessageContaining("B2 is stored twice");
  }
}
