package org.fuzzyplex.mathprog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data tables among totals, notes and figures, and in a planner's layouts. A bar ends a line. */
class CrowdedTablesTest {
  private static final String ITEMS =
      """
      set Items; param cost{Items} default 1; param need{Items} default 5; param vat default 0;
      var x; c{i in Items}: x <= cost[i] * need[i] + vat;
      """;
  private static final String DEMAND =
      """
      set Products; set Months; param demand{Products, Months}; param price{Products, Months} default 0;
      var x; c{p in Products, m in Months}: x <= demand[p,m];
      """;
  private static final String BOTH = "item,cost,need|nuts,2,10|bolts,3,20";

  @TempDir Path folder;

  private Path table(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".csv"), text.replace('|', '\n'));
  }

  /** Takes each sheet as NAME=TEXT, where a name in lower case is that of a hidden sheet. */
  private Path workbook(String... sheets) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (var book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      for (String text : sheets) {
        var sheet = book.createSheet(text.split("=")[0]);
        book.setSheetHidden(book.getSheetIndex(sheet), Character.isLowerCase(text.charAt(0)));
        for (String line : text.split("=")[1].split("\\|")) {
          var row = sheet.createRow(sheet.getLastRowNum() + 1);
          for (String cell : line.split(",")) {
            row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
          }
        }
      }
      book.write(out);
    }
    return file;
  }

  private static String bounds(String model, Path... data) {
    return Models.bounds(Models.read(model, data));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        BOTH + "|Overall,5,30",
        BOTH + "|Total,2.5,30|Average,2.5,15",
        BOTH + "|Gesamtsumme,,30",
        BOTH + "|Source: the March count,,",
        BOTH + "|* estimated,,",
        BOTH + "||Prices exclude delivery",
        BOTH + "||Checked by:,Ann",
        BOTH + "||Lines:,2",
        "item,cost,need|nuts,2,10|Subtotal,2,10|bolts,3,20|Subtotal,3,20|Total,5,30",
        "item,cost,need|,-,-|nuts,2,10||bolts,3,20",
        "item,cost,need,weight,total cost|nuts,2,10,7,20|bolts,3,20,8,60",
        "item,cost|nuts,2|bolts,3||Needs|item,need|bolts,20|nuts,10",
        ",Our figures,|item,cost,need|nuts,2,10|bolts,3,20",
        "item,cost,Need (min)|nuts,2,10|bolts,3,20",
        "item,nuts,bolts|cost,2,3|need,10,20",
        "Our figures||,nuts,bolts,Total|Cost (EUR),2,3,5|need,10,20,30|Total cost,20,60,80"
      })
  void onlyTheMembersAreRead(String text) throws IOException {
    assertThat(bounds(ITEMS, table("t", text))).isEqualTo("c[nuts]=20 c[bolts]=60");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vat,7||" + BOTH,
        "Order,,VAT (EUR):,7,EUR|" + BOTH,
        "vat|7||" + BOTH,
        BOTH + "||vat,7",
        BOTH + "|VAT:,7",
        "item,cost,need,,vat,7|nuts,2,10|bolts,3,20",
        "item,cost,need,,vat|nuts,2,10,,7|bolts,3,20",
        "item,cost,need|nuts,2,10,,vat,7|bolts,3,20",
        "name,value|vat,7||" + BOTH
      })
  void aFigureAroundTheTableIsRead(String text) throws IOException {
    assertThat(bounds(ITEMS, table("t", text))).isEqualTo("c[nuts]=27 c[bolts]=67");
  }

  @ParameterizedTest
  @ValueSource(strings = {"attribute,value|vat,7", "vat,7", "Settings||VAT,7,EUR|year,2026"})
  void aFigureMayHaveAFileOfItsOwn(String text) throws IOException {
    assertThat(bounds(ITEMS, table("t", BOTH), table("u", text)))
        .isEqualTo("c[nuts]=27 c[bolts]=67");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          item,cost,need per week|nuts,2,10                        ~ need per week
          item,cost,Bedarf|nuts,2,10                               ~ Bedarf
          item,cost,need max|nuts,2,10                             ~ need max
          VAT rate,7||item,cost,need|nuts,2,10                     ~ VAT rate
          need,7||item,cost|nuts,2                                 ~ need
          item,cost,need|Nuts,2,10|Bolts,3,20|Budget,500,          ~ Budget
          item,cost,need|Fasteners,,|Nuts,2,10|Bolts,3,20          ~ Fasteners
          item,cost,need|Nuts,2,10|Bolts,3,20|Osa,5,30|Nails,1,5   ~ Osa
          Sales tax,20%||item,cost,need|nuts,2,10                  ~ Sales tax
          item,Nuts,Bolts|cost,2,3|Bedarf,10,20                    ~ Bedarf
          item,cost,need|Oats,2,10|Nuts,7,3|Rice,3,5|Alle,4,18     ~ Alle
          item,cost,need|Kaikki,12,18|Oats,2,10|Nuts,7,3|Rice,3,5  ~ Kaikki
          item,cost,need|nuts,2,10|bolts,3,20|all items,5,30       ~ all items
          vat = 7||item,cost,need|nuts,2,10                        ~ vat = 7
          vat,6,7,8||item,cost,need|nuts,2,10                      ~ vat
          item,cost,need|nuts,2,10|bolts,3,20|vat,7                ~ vat
          item,cost,need|nuts,2,10|bolts,3,20|Yhteensä,5,30        ~ Yhteensä
          item,cost,need|Nuts,2,10|Bolts,3,20|Razem,5,30           ~ Razem
          item,cost,need|nuts,2,10|bolts,3,20|Total,80,            ~ Total
          item,cost,need|nuts,2,10|bolts,3,20|Preliminary,,        ~ Preliminary
          item,cost,need|Fasteners,,|nuts,2,10|bolts,3,20          ~ Fasteners
          item,cost,need|nuts,2,10|bolts,3,20|Osa,5,30|nails,1,5   ~ Osa
          item,cost,need|nuts,2,10|bolts,3,20||Budget,500,         ~ Budget
          """)
  void whatMayBeDataOrMayNotIsRefused(String text, String label) throws IOException {
    assertThat(Models.refusal(ITEMS, table("t", text))).contains("cell ", label, "--sheet 't!");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          freight,Rome,Oslo,stock|Kiel,4,6,20|Lyon,5,3,60|need per week,30,45, ~ need per week
          freight,Rome,Oslo,stock|Kiel,4,6,20|Lyon,5,3,60|Bedarf,30,45,        ~ Bedarf
          freight,Rome,Oslo,Vorrat|Kiel,4,6,20|Lyon,5,3,60|need,30,45,         ~ Vorrat
          freight,Vorrat,Rome,Oslo|Bedarf,,30,45|Kiel,20,4,6|Lyon,60,5,3       ~ Bedarf
          """)
  void aMarginOfAGridIsNoMember(String text, String label) throws IOException {
    String model =
        """
        set P; set C; param freight{P, C} default 99; param need{C} default 0; param stock{P} default 9;
        var x; c{p in P, k in C}: x <= freight[p,k] + need[k] + stock[p];
        """;
    assertThat(Models.refusal(model, table("t", text))).contains(label, "did you mean");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "km,stock,Rome,Oslo|Kiel,20,4,6|need,,300,400",
        "stock,Oslo,Rome,km|20,6,4,Kiel|,400,300,need"
      })
  void aMarginMayComeFirst(String text) throws IOException {
    String model =
        "set P; set C; param km{P, C}; param stock{P}; param need{C} default 0; var x;"
            + "c{p in P, k in C}: x <= km[p,k] + stock[p] + need[k];";
    assertThat(bounds(model, table("t", text)).split(" "))
        .containsExactlyInAnyOrder("c[Kiel,Rome]=324", "c[Kiel,Oslo]=426");
  }

  @Test
  void aBlockOfOneSheetLeavesTheOthersTheirParameters() throws IOException {
    Path book = workbook("Costs=item,cost|nuts,2|Budget,500", "Needs=item,need|nuts,10");
    ReadOptions options = ReadOptions.defaults().withData(List.of(book)).withSheet("Costs!A1:B2");
    Path model = Files.writeString(folder.resolve("m.mod"), ITEMS);
    assertThat(Models.bounds(ModelFiles.read(model, options))).isEqualTo("c[nuts]=20");
  }

  @Test
  void aFileNamesItsColumnUnlessTheHeadingNearlyNamesAnother() throws IOException {
    assertThat(bounds(ITEMS, table("cost", "item,EUR|nuts,2"))).isEqualTo("c[nuts]=10");
    assertThat(Models.refusal(ITEMS, table("cost", "item,weekly need|nuts,2")))
        .contains("did you mean need?");
  }

  @Test
  void aSupplierMayBeCalledTotal() throws IOException {
    assertThat(bounds(ITEMS, table("t", "item,cost,need|Shell,8,100|BP,9,100|Total,4,70")))
        .endsWith("c[Total]=280");
    Path list = table("u", "Items|Shell|Total|Source: the register");
    assertThat(bounds(ITEMS, list)).isEqualTo("c[Shell]=5 c[Total]=5");
  }

  @Test
  void aHiddenSheetThatFillsAGapIsNoOldCopy() throws IOException {
    String gap = "Items=item,cost,need|nuts,2,10|bolts,3";
    assertThat(Models.refusal(ITEMS, workbook(gap, "more=item,need|bolts,20")))
        .contains("'more'", "B2", "need[bolts]", "default");
    assertThat(Models.refusal(ITEMS, workbook(gap, "old=item,need|nuts,9|bolts,20")))
        .contains("'old'", "B3", "need[bolts]");
    assertThat(bounds(ITEMS, workbook(gap, "old=item,need|nuts,9|washers,20")))
        .isEqualTo("c[nuts]=20 c[bolts]=15");
    assertThat(bounds(ITEMS, workbook(gap, "old=item,need|nuts,9|nuts,8")))
        .isEqualTo("c[nuts]=20 c[bolts]=15");
  }

  @Test
  void aHiddenSheetGivesOnlyWhatNoOtherDoes() throws IOException {
    String costs = "Costs=item,cost|nuts,2";
    assertThat(bounds(ITEMS, workbook(costs, "needs=item,need|nuts,10", "rates=vat,7")))
        .isEqualTo("c[nuts]=27");
    assertThat(bounds(ITEMS, workbook(costs, "old=item,cost|nuts,9"))).isEqualTo("c[nuts]=10");
    assertThat(Models.refusal(ITEMS, workbook(costs, "old=item,cost,need|nuts,9,10")))
        .contains("sheet 'old'", "hidden");
    assertThat(Models.refusal(ITEMS, workbook(costs, "Weekly needs=item,tonnes|nuts,10")))
        .contains("'Weekly needs'", "did you mean need?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          t      ~ product,month,Demand pessimistic,Demand most likely,Demand optimistic|tea,Jan,1,2,3|tea,Feb,6,5,4
          t      ~ product,month,demand (min),demand [probable],Max demand|tea,Jan,1,2,3|tea,Feb,4,5,6
          t      ~ ,,Demand,,|product,month,low,likely,high|tea,Jan,1,2,3|tea,Feb,4,5,6
          t      ~ product,month,,Demand,|,,min,mode,max|tea,Jan,1,2,3|tea,Feb,4,5,6
          t      ~ demand,Jan,,,Feb,,|,low,likely,high,low,likely,high|tea,1,2,3,4,5,6
          t      ~ demand,Jan low,Jan likely,Jan high,Feb (low),Feb (likely),Feb (high)|tea,1,2,3,4,5,6
          t      ~ ,Jan,,Feb,|product,demand,price,demand,price|tea,(1, 2, 3),9,(4, 5, 6),9
          t      ~ ,demand,,price,|product,Jan,Feb,Jan,Feb|tea,(1, 2, 3),(4, 5, 6),9,9
          t      ~ Demand (t)|product,Jan,Feb|tea,(1, 2, 3),(4, 5, 6)
          demand ~ ,Jan,Feb,Remarks|tea,(1, 2, 3),(4, 5, 6),new
          Demand ~ Forecast for 2026||Product,Jan,Feb,Total|tea,(1, 2, 3),(4, 5, 6),(5, 7, 9)
          t      ~ Jan,Feb,demand|(1, 2, 3),(4, 5, 6),tea
          demand ~ Jan,Feb,|(1, 2, 3),(4, 5, 6),tea
          demand ~ month,tea|Jan,(1, 2, 3)|Feb,(4, 5, 6)
          demand ~ ,Jan,Jan,Jan,Feb,Feb,Feb|product,min,likely,max,min,likely,max|tea,1,2,3,4,5,6
          demand ~ what,when,low,likely,high|tea,Jan,1,2,3|tea,Feb,4,5,6
          demand ~ what,when,tonnes,note|tea,Jan,(1, 2, 3),new|tea,Feb,(4, 5, 6),
          """)
  void layoutsOfOneDemand(String name, String text) throws IOException {
    assertThat(bounds(DEMAND, table(name, text)))
        .isEqualTo("c[tea,Jan]=(1, 2, 3) c[tea,Feb]=(4, 5, 6)");
  }

  @Test
  void aSheetNamesItsGridWhoseAxesTheMembersTell() throws IOException {
    Path book = workbook("Sets=Products|tea", "Demand=when,tea|1,4|2,5");
    assertThat(bounds(DEMAND, book)).isEqualTo("c[tea,1]=4 c[tea,2]=5");
  }

  @Test
  void aNamedGridKeepsItsMarginsAndItsScenarios() throws IOException {
    String model =
        "set I; set J; param km{I, J}; param stock{I}; param need{J}; var x;"
            + "c{i in I, j in J}: x <= km[i,j] + stock[i] + need[j];";
    assertThat(
            bounds(
                model, table("km", ",low,mode,high,stock,Remarks|r,1,2,4,10,ok|need,100,200,400")))
        .isEqualTo("c[r,low]=111 c[r,mode]=212 c[r,high]=414");
  }

  @Test
  void aMissingValueNamesWhatWasNotRead() throws IOException {
    Path book =
        workbook("Costs=item,cost,Bedarf|nuts,2,10", "Notes=Ask Ann", "old=item,cost|nuts,9");
    assertThat(Models.refusal(ITEMS.replace(" default 5", ""), book))
        .contains(
            "need[nuts] has no value",
            "the column 'Bedarf' of 'Costs' (it names no parameter)",
            "the sheet 'Notes' (no heading names",
            "the sheet 'old' (it is hidden");
  }

  @Test
  void aMarginThatIsNearlyNamedIsNoMember() throws IOException {
    String model =
        "set I; set J; param km{I, J}; param stock{I} default 9; var x; c{I, J}: x <= 1;";
    assertThat(Models.refusal(model, table("t", "km,a,b,stock level|r,1,2,10")))
        .contains("cell D1", "did you mean stock?");
  }

  @Test
  void gridsMayStandOneBelowAnother() throws IOException {
    assertThat(
            bounds(
                DEMAND.replace("demand[p,m]", "demand[p,m] * price[p,m]"),
                table("t", "demand,2025,2026|tea,1,2||In euros|price,2025,2026|tea,3,5")))
        .isEqualTo("c[tea,2025]=3 c[tea,2026]=10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          demand ~ From / to,Jan,Feb|tea,1,2           ~ c[tea,Jan]=1 c[tea,Feb]=2
          demand ~ price,Jan,Feb|tea,1,2               ~ c[tea,Jan]=1 c[tea,Feb]=2
          demand ~ what,week,price|tea,1,5|tea,2,6     ~ c[tea,1]=5 c[tea,2]=6
          demand ~ what,when,a,b|tea,Jan,1,2           ~ head one column demand
          demand ~ Ask Ann                             ~ no heading names
          demnd  ~ what,Jan|tea,1                      ~ did you mean demand?
          """)
  void aTableMayBeGivenForAParameter(String name, String text, String expected) throws IOException {
    Path model = Files.writeString(folder.resolve("m.mod"), DEMAND);
    String outcome;
    try {
      outcome =
          Models.bounds(
              ModelFiles.read(model, ReadOptions.defaults().withData(name, table("t", text))));
    } catch (InputException refusal) {
      outcome = refusal.getMessage();
    }
    assertThat(outcome).contains(expected);
  }

  @Test
  void truthValuesAreOneAndZero() throws IOException {
    assertThat(bounds(ITEMS, table("t", "item,cost|nuts,TRUE|bolts,no")))
        .isEqualTo("c[nuts]=5 c[bolts]=0");
  }

  @Test
  void aBlockOfOneTableIsChosenAmongSeveral() throws IOException {
    Path model = Files.writeString(folder.resolve("m.mod"), ITEMS);
    ReadOptions options =
        ReadOptions.defaults()
            .withData(List.of(table("u", "vat,7"), table("t", BOTH + "|Yhteensä,5,30")))
            .withSheet("t!A1:C3");
    assertThat(Models.bounds(ModelFiles.read(model, options))).isEqualTo("c[nuts]=27 c[bolts]=67");
  }

  @Test
  void aTableStatementFollowsGlpkWhereTheFileDoes() throws IOException {
    String statement =
        "set I; param p{I}; table t IN 'CSV' 'in.csv': I <- [k], p; var x; c{i in I}: x <= p[i];";
    Path model = Files.writeString(folder.resolve("m.mod"), statement);
    table("in", "k,p|a;b;c;d;e;f;g,1|a  b,2|a b,3|(1,4|Total,10");
    assertThat(Models.bounds(ModelFiles.read(model)))
        .isEqualTo("c['a;b;c;d;e;f;g']=1 c['a  b']=2 c['a b']=3 c['(1']=4 c[Total]=10");
    table("in", "k; p|a; 1,5|b; 2|Total; 3,5");
    assertThat(Models.bounds(ModelFiles.read(model))).isEqualTo("c[a]=1.5 c[b]=2");
  }
}
