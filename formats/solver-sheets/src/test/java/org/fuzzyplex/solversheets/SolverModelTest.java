package org.fuzzyplex.solversheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.fuzzyplex.Fuzzyplex;
import org.fuzzyplex.Settings;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverModelTest {
  @TempDir Path folder;

  private static double optimum(FuzzyModel model, String method) {
    return Fuzzyplex.create()
        .solve(model, Settings.defaults().withMethod(method))
        .objective()
        .value();
  }

  private double optimum(TestBook book, Change... changes) {
    return optimum(book.read(folder, changes), "ranking");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xlsm", "xls"})
  void everyKindOfWorkbookGivesItsOptimumAndItsLabels(String extension) {
    FuzzyModel model = TestBook.mix(extension).read(folder);
    assertThat(optimum(model, "ranking")).isEqualTo(2000);
    assertThat(model.variables())
        .map(cell -> cell.label().orElseThrow() + " " + cell.name())
        .containsExactly("Make, Chairs B3", "Make, Desks C3");
    assertThat(model.constraints().get(1).label()).contains("Hours, Used");
    assertThat(model.objectives().get(0).label()).contains("Profit");
  }

  @Test
  void decisionsMayLieInSeveralAreasAndBeWholeOrBinary() {
    TestBook book = TestBook.mix("xlsx").row("F9", 81).name("solver_adj", "B3,C3,B3:C3");
    assertThat(optimum(book)).isEqualTo(2007.5);
    assertThat(optimum(book.require("B3:C3", TestBook.WHOLE, "\"integer\""))).isEqualTo(2000);
    assertThat(optimum(book.require("C3", TestBook.BINARY, "\"binary\""))).isEqualTo(1545);
    assertThatThrownBy(() -> book.require("D8", TestBook.WHOLE, "0").read(folder))
        .hasMessageContaining("D8 must be whole by constraint 4");
  }

  @Test
  void aSumOverMostOfASheetGoesThroughTheUsedRowsOnly() {
    TestBook book = TestBook.mix("xlsx").row("H2", 7).row("B11", "=40*B3+45*C3+SUM(H1:XFC1000000)");
    assertThat(optimum(book)).isEqualTo(2107);
    assertThatThrownBy(() -> book.row("H2000", 1).read(folder))
        .hasMessageContaining("sums a range past the limit");
  }

  @Test
  void withoutACountEveryConstraintHolds() {
    TestBook book = TestBook.mix("xlsx");
    book.workbook.removeName(book.workbook.getName("solver_num"));
    assertThat(optimum(book)).isEqualTo(2000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void theHiddenNamesMayBelongToTheWholeWorkbook(String extension) {
    TestBook book = TestBook.mix(extension).name("solver_adj", "B3,C3");
    book.workbook.getAllNames().forEach(name -> name.setSheetIndex(-1));

    assertThat(optimum(book)).isEqualTo(2000);
  }

  @Test
  void aRangeMayRunAcrossHeadingsButNotSetATextAgainstANumber() {
    TestBook book =
        TestBook.mix("xlsx").name("solver_lhs1", "D7:D10").name("solver_rhs1", "F7:F10");
    assertThat(book.read(folder).constraints()).hasSize(2);
    assertThat(optimum(book)).isEqualTo(2000);
    assertThatThrownBy(() -> book.row("F7", 5).read(folder)).hasMessageContaining("D7 is the text");
  }

  @Test
  void aRightSideMayBeAShortNameWithItsSheet() throws IOException {
    TestBook book =
        TestBook.mix("xlsx").row("H1", 10).name("Cap", "H1").require("C3", TestBook.AT_MOST, "0");
    Path file = book.name("solver_rhs2", "77").save(folder);
    // POI cannot write this formula, though Excel does.
    try (FileSystem parts = FileSystems.newFileSystem(file)) {
      Path names = parts.getPath("xl/workbook.xml");
      Files.writeString(names, Files.readString(names).replace(">77<", ">Plan!Cap<"));
    }
    assertThat(optimum(ModelFiles.read(file), "ranking")).isEqualTo(1750);
  }

  @Test
  void aLowerBoundOfItsOwnReplacesZero() {
    TestBook book =
        new TestBook("xlsx")
            .row("A1", 0, 0, "=A1+B1", -4)
            .solve(2, "C1", "A1:B1")
            .require("A1", TestBook.AT_LEAST, "D1");
    assertThat(optimum(book)).isEqualTo(-4);
    assertThat(optimum(book, Change.set("D1=(-9, -4, -3)"))).isEqualTo(-5);
    assertThat(
            Fuzzyplex.create()
                .solve(book.require("A1", TestBook.AT_MOST, "-5").read(folder))
                .status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aTargetIsMetAndLeftoverConstraintsAreNot() {
    TestBook book =
        TestBook.mix("xlsx").require("B3:C3", TestBook.EQUAL, "0").name("solver_num", "1");
    assertThat(optimum(book.name("solver_typ", "3").name("solver_val", "700")))
        .isCloseTo(700, within(1e-9));
  }

  @Test
  void severalModelsAreListedUntilOneIsChosen() {
    Path file =
        TestBook.mix("xlsx")
            .on("Été $ plan")
            .row("A1", 0, "=2*A1")
            .solve(1, "B1", "A1")
            .require("A1", TestBook.AT_MOST, "Plan!F9/2")
            .save(folder);
    assertThatThrownBy(() -> ModelFiles.read(file))
        .hasMessageContainingAll("'Plan' and 'Été $ plan'", "--sheet");
    ReadOptions second = ReadOptions.defaults().withSheet("été $ plan");
    assertThat(optimum(ModelFiles.read(file, second), "ranking")).isEqualTo(80);
    assertThat(ModelFiles.read(file, second.withChange(Change.spread("Plan!F9=10%"))).parameters())
        .map(Parameter::name)
        .containsExactly("Plan!F9");
    assertThat(SolverSheets.holdsModel(file, ReadOptions.defaults().withSheet("Plan!A2:C5")))
        .isFalse();
  }

  @Test
  void aCellIsOneParameterInAllItsFormulas() {
    TestBook book = TestBook.mix("xlsx").row("B5", "=B4-40").name("Prices", "B4:C4");
    Result result = Fuzzyplex.create().solve(book.read(folder, Change.spread("Prices=10%")));
    assertThat(result.objective().fuzzy()).isEqualTo(FuzzyNumber.triangle(1840, 2000, 2160));
    assertThat(optimum(book, Change.set("f8=+10%"), Change.set("F9=88")))
        .isCloseTo(2210, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "B3=4, is a decision",
    "B11=+5%, computed from the decisions",
    "H20=5, would change nothing",
    "Pricse=5, Prices?"
  })
  void aChangeThatCannotBeMeantIsRefused(String change, String cause) {
    TestBook book = TestBook.mix("xlsx").name("Prices", "B4:C4");
    assertThatThrownBy(() -> book.read(folder, Change.set(change))).hasMessageContaining(cause);
  }

  @Test
  void aTableGivesCellsTheirEstimates() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("estimates.csv"), "Cell;Min;Likely;Max\n$F$8;100;120;125,5\n");
    FuzzyModel model =
        TestBook.mix("xlsx")
            .read(folder, SolverSheets.estimates(table, ReadOptions.defaults()).get(0));
    assertThat(model.parameters())
        .containsExactly(Parameter.of("F8", FuzzyNumber.triangle(100, 120, 125.5)));
    assertThat(optimum(model, "chance:level=1")).isCloseTo(1750, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=D%2$d+A%1$d-B%1$d", "=SUM(A$2:A%1$d)-SUM(B$2:B%1$d)"})
  void runningTotalsGrowNearlyLinearlyAndKeepTheirOptimum(String stock) {
    int weeks = 1500;
    TestBook book = new TestBook("xlsx").row("F1", "=SUM(A:A)+SUM(D:D)");
    for (int row = 2; row <= weeks + 1; row++) {
      book.row("A" + row, 0, 10, "", stock.formatted(row, row - 1));
    }
    book.solve(2, "F1", "A2:A1501").require("D2:D1501", TestBook.AT_LEAST, "1");
    ReadOptions options = ReadOptions.defaults().withChange(Change.spread("B2=50%"));
    FuzzyModel model = ModelFiles.read(book.save(folder), options);
    assertThat(
            model.constraints().stream()
                .mapToInt(row -> row.left().size() + row.right().size())
                .sum())
        .isLessThan(80 * weeks);
    assertThat(optimum(model, "chance:level=1"))
        .isCloseTo(10.0 * weeks + 6 + 6 * weeks, within(1e-6));
    assertThat(ModelFiles.read(book.save(folder), options.withLater("A2:A1501")).variables())
        .allMatch(cell -> cell.timing().isLater());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xlsm", "xls"})
  void aCopyHoldsThePlanAndStillItsModel(String extension) throws IOException {
    Path file = TestBook.mix(extension).row("B12", "=B11/SUM(B3:C3)").save(folder);
    byte[] before = Files.readAllBytes(file);
    ReadOptions options = ReadOptions.defaults().withChange(Change.set("B4=+10%"));
    Path copy =
        Files.write(
            folder.resolve("copy." + extension),
            SolverSheets.copyWithPlan(file, options, Map.of("B3", 30.0, "C3", 20.0), true));
    assertThat(file).hasBinaryContent(before);
    assertThat(optimum(ModelFiles.read(copy), "ranking")).isEqualTo(2180);
    try (Workbook written = WorkbookFactory.create(copy.toFile(), null, true)) {
      Cell perPiece = written.getSheetAt(0).getRow(11).getCell(1);
      assertThat(perPiece.getCellFormula()).isEqualTo("B11/SUM(B3:C3)");
      assertThat(perPiece.getNumericCellValue()).isEqualTo(43.6);
    }
  }

  @Test
  void theModelSurvivesAnExport() throws IOException {
    TestBook book =
        TestBook.mix("xlsx").on("Rate card").row("A1", 20).on("Plan").row("B5", "='Rate card'!A1");
    Path exported = folder.resolve("mix.flp");
    ModelFiles.write(book.read(folder, Change.spread("Rate card!A1=0%,20%")), exported);
    assertThat(optimum(ModelFiles.read(exported), "ranking")).isCloseTo(1970, within(1e-9));
  }
}
