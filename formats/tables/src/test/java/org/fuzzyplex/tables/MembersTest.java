package org.fuzzyplex.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.format.TableLayout;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people put in and around a table is left out or refused, and real members stay. */
class MembersTest {
  private static final String DEPOTS = ",east,west,supply|north,4,6,70|south,8,5,60|demand,30,40,";
  private static final String VANS = ",dock,yard,gate|crane,41,55,70|truck,36,62,53";
  private static final String MIX =
      "name,chairs,desks,relation,rhs|maximize,45,80,,|wood,5,20,<=,400|labour,10,15,<=,450";
  private static final ReadOptions ASSIGNMENT = Samples.options(TableLayout.ASSIGNMENT);

  @TempDir Path folder;

  private static ReadOptions optionsFor(String table) {
    return table.contains("dock") ? ASSIGNMENT : Samples.DEFAULTS;
  }

  private static FuzzyModel clean(String table) {
    String clean = table.contains("dock") ? VANS : table.contains("chairs") ? MIX : DEPOTS;
    return Samples.table(clean, optionsFor(table));
  }

  private Path save(Workbook book, String table, Consumer<Workbook> change) throws IOException {
    var sheet = book.createSheet("My plan");
    String[] lines = table.split("\\|");
    for (int row = 0; row < lines.length; row++) {
      var stored = sheet.createRow(row);
      String[] texts = lines[row].split(",");
      for (int column = 0; column < texts.length; column++) {
        String text = texts[column];
        if (text.startsWith("=")) {
          stored.createCell(column).setCellFormula(text.substring(1).replace(';', ','));
        } else if (text.matches("[0-9.]+")) {
          stored.createCell(column).setCellValue(Double.parseDouble(text));
        } else if (!text.isEmpty()) {
          stored.createCell(column).setCellValue(text);
        }
      }
    }
    change.accept(book);
    book.getCreationHelper().createFormulaEvaluator().evaluateAll();
    Path file = folder.resolve(book instanceof HSSFWorkbook ? "b.xls" : "b.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      book.write(out);
    }
    return file;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",east,west,supply|north,4,6,70|south,8,5,60|Summe,12,11,130|demand,30,40,",
        ",east,west,supply|north,4,6,70|south,8,5,60|Average,6,5.5,65|Max,8,6,70|demand,30,40,",
        ",east,west,supply|Total,12,11,130|north,4,6,70|south,8,5,60|demand,30,40,",
        ",east,west,supply|north,4,6,70|south,8,5,60|Total supply,,,130|demand,30,40,",
        ",east,west,supply|north,4,6,70|south,8,5,60|demand,30,40,||Total cost,320|Budget:,500",
        ",east,west,Total demand,supply|north,4,6,,70|south,8,5,,60|demand,30,40,70,",
        ",east,west,supply,Total shipped|north,4,6,70,30|south,8,5,60,40|demand,30,40,,",
        ",east,west,supply|Depots|north,4,6,70|south,8,5,60|demand,30,40,|* in tonnes, as of May",
        VANS + "|Razem,77,117,123",
        VANS + "|,77,117,123",
        VANS + "|Minimum,36,55,53|Count,2,2,2",
        VANS + "||Total hours:,12",
        VANS + "|Hours per shift:,8",
        VANS + "||Source: the March count",
        ",dock,yard,gate,Average|crane,41,55,70,55.3|truck,36,62,53,50.3",
        ",dock,yard,gate,合計|crane,41,55,70,166|truck,36,62,53,151",
        ",dock,yard,gate,,Budget:|crane,41,55,70,,500|truck,36,62,53,,",
        "name,chairs,desks,Sum,relation,rhs|maximize,45,80,125,,|wood,5,20,25,<=,400|labour,10,15,25,<=,450",
        MIX + "||Total gain,2200",
        MIX + "||Note: prices, as of May"
      })
  void whatIsCertainlyNoMemberIsLeftOut(String table) {
    assertThat(Samples.table(table, optionsFor(table))).isEqualTo(clean(table));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        VANS + "|snitt,=AVERAGE(B2:B3),=AVERAGE(C2:C3),=AVERAGE(D2:D3)",
        VANS + "|ero,=B2-B3,=C2-C3,=D2-D3|puolet,=B4/2,=C4/2,=D4/2",
        VANS + "||kaikki,=SUM($B$2:$D$3)",
        ",dock,yard,gate,paras|crane,41,55,70,=MIN(B2:D2)|truck,36,62,53,=MIN(B3:D3)",
        "name,chairs,desks,käytetty,relation,rhs,vara|maximize,45,80,=24*B2+14*C2,,"
            + "|wood,5,20,=24*B3+14*C3,<=,400,=F3-D3|labour,10,15,=24*B4+14*C4,<=,450,=F4-D4",
        "Plan for May|,dock,yard,gate|crane,41,=B3+14,=C3+15|truck,=B3-5,=C3+7,=D3-17"
      })
  void formulasTellInAnyLanguageAndInBothKindsOfWorkbook(String table) throws IOException {
    for (Workbook book : List.of(new XSSFWorkbook(), new HSSFWorkbook())) {
      assertThat(ModelFiles.read(save(book, table, unchanged -> {}), optionsFor(table)))
          .isEqualTo(clean(table));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          ,east,supply|north,4,10|south,8,90|Keskiarvo,6,50|demand,60,        ~ Keskiarvo
          ,east,supply|North,4,10|South,8,90|Snitt,6,50|demand,60,            ~ Snitt
          ,east,supply|north,4,10|south,8,90|Total,12,95|demand,60,           ~ Total
          ,east,supply|north,4,10|south,8,90|Average,7.6,|Subtotal,5,9|demand,60, ~ Subtotal
          ,dock,yard,gate|crane,41,55,70|truck,36,62,53|Pienin,36,55,53       ~ Pienin
          ,dock,yard,gate|Crane,41,55,70|Truck,36,62,53|Ero,5,-7,17           ~ Ero
          ,dock,yard,gate|crane,41,55,70|truck,36,62,53||budget,500           ~ budget
          ,dock,yard,gate|crane,41,55,70|truck,36,62,53|Budget,500            ~ Budget
          ,dock,yard,gate|Crane,41,55,70|Truck,36,62,53|Required,1,1,1        ~ Required
          ,dock,yard,gate|Crane,41,55,70|Truck,36,62,53|Rate,40               ~ Rate
          ,dock,yard,gate|Ann,4,5,7|Bob,3,6,5|Cy,8,2,9|Belegt,0,0,0           ~ Belegt
          ,dock,yard,gate,Jobs|Ann,4,5,7,0|Bob,3,6,5,0|Cy,8,2,9,0             ~ Jobs
          ,dock,yard,gate|crane,41,55,70|truck,36,62,53|best,94               ~ best
          ,dock,yard,Belegt|crane,41,55,1|truck,36,62,1                       ~ Belegt
          ,dock,yard,,hours|crane,41,55,,8|truck,36,62,,                      ~ hours
          ,dock,yard|crane,41,55,,7|truck,36,62                               ~ ''
          name,x,y,relation,rhs|maximize,3,2,,|a,1,1,<=,40|Max demand,10,15,, ~ Max demand
          name,x,y,relation,rhs|max gain,3,2,,|a,1,1,<=,40|min order,1,5,,    ~ min order
          name,x,y,relation,rhs|maximize,3,2,,|a,1,1,<=,40|plan,10,15,,       ~ plan
          name,x,y,genutzt,relation,rhs|maximize,45,80,2200,,|a,5,20,400,<=,400|b,10,15,450,<=,450 ~ genutzt
          name,x,y,Verbrauch,relation,rhs|maximize,45,80,330,,|a,5,20,70,<=,400|b,10,15,65,<=,450 ~ Verbrauch
          ,East,West,supply|North,4,6,70|South,8,5,60|Highest,8,6,70|demand,30,40, ~ Highest
          ,East,West,supply|North,4,6,70|South,8,5,60|In all,,,130|demand,30,40, ~ In all
          ,East,West,supply|North,4,6,70|South,8,5,60|Shipped,30,40,70|demand,30,40, ~ Shipped
          ,dock,yard|Red,14,22|Blue,17,11|Green,20,18||Needed,2,1             ~ Needed
          ,dock,yard,gate|Ann,14,5,8|Bo,2,12,6|Cy,7,8,3|Di,4,4,9|Hajonta,5.25,3.59,2.65 ~ Hajonta
          ,dock,yard,gate|Ann,14,5,8|Bo,2,12,6|Cy,7,8,3|Di,4,4,9|Mediana,5.5,6.5,7 ~ Mediana
          ,dock,yard,gate|Ann,14,5,8|Bo,2,12,6|Snitt,8,8.5,7|Cy,7,8,3|Di,4,4,9|Ed,1,2,3|Fay,3,3,2|Gil,5,5,5 ~ Snitt
          ,Badge,dock,yard|Ann,101,14,5|Bo,102,2,12|Cy,103,7,8                ~ Badge
          ,ID,dock,yard|Ann,1,14,5|Bo,2,2,12|Cy,3,7,8                         ~ ID
          name,x,y,Total used,relation,rhs|maximize,45,80,0,,|a,5,20,0,<=,400 ~ Total used
          name,x,y,relation,rhs,Slack|maximize,45,80,,,|a,5,20,<=,400,30      ~ Slack
          """)
  void whatMayBeEitherIsRefusedWithTheWayOut(String table, String label) {
    assertThatThrownBy(() -> Samples.table(table, optionsFor(table)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cell ", label, "--sheet 't!");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          ,east,supply|Shell,8,100|BP,9,100|Total,4,70|demand,60,             ~ 3
          ,dock,yard|Ann,4,9|Max,6,7|Min,5,12                                 ~ 6
          ,dock,yard|a,1,10|b,2,20|c,3,30                                     ~ 6
          ,dock,yard|Plant A,27,14|Plant B,38,22|Plant C,65,36                ~ 6
          ,dock,yard|nuts,2,10|bolts,3,20|nails,5,30                          ~ 6
          ,dock,yard,gate|Ann,1,2,3|Bob,2,4,6|Cy,3,6,9                        ~ 9
          ,dock,yard|Ann,47,31|Bob,53,42|Cy,53,42                             ~ 6
          ,dock,yard,gate|Ann,4,9,2|Bob,6,7,3|Dummy,0,0,0                     ~ 9
          ,dock,yard,Dummy|Ann,4,9,0|Bob,6,7,0                                ~ 6
          ,dock,yard,gate|crane,41,55,70||truck,36,62,53|drone,12,-,-         ~ 7
          name,x,y,total,relation,rhs|maximize,0,0,1,,|a,1,1,-1,=,0|b,1,2,,<=,9 ~ 3
          name,x,y,z,relation,rhs|max gain,3,2,4,,|min waste,1,1,3,,|a,1,1,2,<=,4 ~ 3
          """)
  void realMembersStay(String table, int variables) {
    FuzzyModel model = Samples.table(table, optionsFor(table));
    assertThat(model.variables()).hasSize(variables);
    assertThat(model.warnings()).isEmpty();
  }

  @Test
  void cleanGridsAreNeverCutAndSeldomRefused() {
    Random random = new Random(1);
    List<String> names = List.of("Kiel", "Hull", "Oslo", "Lyon", "Bern", "Graz");
    int refused = 0;
    for (int tried = 0; tried < 3000; tried++) {
      int rows = 2 + random.nextInt(4);
      int columns = 2 + random.nextInt(4);
      int largest = List.of(9, 20, 99).get(tried % 3);
      StringBuilder grid = new StringBuilder("," + String.join(",", names.subList(0, columns)));
      for (String name : names.subList(0, rows)) {
        grid.append('|').append(name).append(',');
        grid.append(
            random
                .ints(columns, 1, largest + 1)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(",")));
      }
      try {
        assertThat(Samples.assignment(grid.toString()).variables()).hasSize(rows * columns);
      } catch (InputException doubt) {
        refused++;
      }
    }
    assertThat(refused).isLessThan(15);
  }

  @Test
  void aBlockSettlesADoubtEitherWay() {
    String table = VANS + "|Pienin,36,55,53";
    assertThatThrownBy(() -> Samples.assignment(table))
        .hasMessageEndingWith("give --sheet 't!A1:D3', or keep it with --sheet 't!A1:D4'");
    assertThat(Samples.table(table, ASSIGNMENT.withSheet("t!A1:D3"))).isEqualTo(clean(VANS));
    assertThat(Samples.table(table, ASSIGNMENT.withSheet("A1:D4")).variables()).hasSize(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"My plan!B2:E4", "'my plan'!$B$2:$E$4", "b2:e4", "Costs", "Vans"})
  void aBlockIsChosenByItsRangeOrItsName(String choice) throws IOException {
    Path file =
        save(
            new XSSFWorkbook(),
            "Week,12|,van,dock,yard,gate,,7|9,crane,41,55,70,,7|,truck,36,62,53|,Required,1,1,1",
            book -> {
              var name = book.createName();
              name.setNameName("Costs");
              name.setRefersToFormula("'My plan'!$B$2:$E$4");
              ((XSSFSheet) book.getSheetAt(0))
                  .createTable(new AreaReference("B2:E4", SpreadsheetVersion.EXCEL2007))
                  .setDisplayName("Vans");
            });
    assertThat(ModelFiles.read(file, ASSIGNMENT.withSheet(choice))).isEqualTo(clean(VANS));
  }

  @Test
  void mergedCellsCountForAllThatTheySpan() throws IOException {
    Path file =
        save(
            new XSSFWorkbook(),
            "Plan|name,Products,,relation,rhs|,x,y|maximize,3,2|a,2,,<=,3|b,1,4,,5|type,integer",
            book ->
                List.of("A1:E1", "A2:A3", "B2:C2", "D2:D3", "E2:E3", "B5:C5", "D5:D6", "B7:C7")
                    .forEach(
                        range ->
                            book.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf(range))));
    assertThat(ModelFiles.read(file))
        .isEqualTo(
            Samples.model("max 3 x + 2 y|st|a: 2 x + 2 y <= 3|b: x + 4 y <= 5|General|x y|end"));
  }
}
