package org.fuzzyplex.solversheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas give the rows that POI's own evaluator gives, or are refused with their place. */
class FormulasTest {
  private static final List<String> LINEAR =
      """
      B1*3-C1/4+5%*D1
      -B1+(+C1)-(B2-C2)*D1
      B1^1*B2^2
      SUM(B1:D1,7,B2:D2)
      SUM(B:B)
      SUMPRODUCT(B1:D1,B2:D2)
      SUMPRODUCT(B1:D1*B2:D2+1)
      SUMPRODUCT((B3:D3="red")*B1:D1)
      SUMPRODUCT(--(B2:D2>2),B1:D1,{1,2,3})
      SUMPRODUCT(B1:D1,B3:D3)+B1
      SUMIF(B3:D3,"r*",B1:D1)
      SUMIF(B2:D2,">"&B2,B1:D1)
      SUMIFS(B1:D1,B3:D3,"red",B2:D2,"<>2")
      AVERAGE(A1:D1)
      NPV(0.1,B1:D1,4)
      PRODUCT(B2:C2,B1)
      SUBTOTAL(9,B1:D1)
      IF(B2>1,B1,B1*C1)
      IF(AND(B2>5,C2>1),1/0,C1)
      IFERROR(1/0,C1)+IFERROR(D1,0)
      CHOOSE(B2,B1*C1,C1,D1)
      INDEX(B1:D2,1,MATCH("blue",B3:D3,0))
      INDEX(B1:D1,3)
      SUM(INDEX(B1:D2,0,2))
      SUM(B1:INDEX(B1:D1,B2))
      SUM(OFFSET(A1,0,1,1,B2))
      SUM(B1:C2 C1:D2)
      INDIRECT("C"&1)
      VLOOKUP("two",A5:B6,2,FALSE)
      HLOOKUP(4,B2:D4,3)
      LOOKUP(3,B2:D2,B1:D1)
      B1*ROUND(SQRT(D2),2)+MAX(B2:D2)*COUNT(B1:D1)
      Rate*B1+'Prix en $ été'!A1*C1
      SUM('Prix en $ été:Other'!A1)*B1
      B1*COLUMN()+ROWS(B1:B3)*"2"
      {=SUM(MMULT(B1:D1,TRANSPOSE(B2:D2)))}
      {=SUM(IF(B3:D3="red",B1:D1*B2:D2,0))}
      {=SUM(B1:D1/B2:D2)}
      """
          .lines()
          .toList();

  @TempDir Path folder;

  private static TestBook sheet(String extension) {
    return new TestBook(extension)
        .on("Prix en $ été")
        .row("A1", 1.5)
        .on("Other")
        .row("A1", 4)
        .on("Plan")
        .row("A1", "x", 0, 0, 0)
        .row("B2", 2, 3, 5)
        .row("B3", "red", "blue", "red")
        .row("B4", "=B1", "=2*C1", "=D1")
        .row("A5", "one", "=3*B1")
        .row("A6", "two", "=C1+D1")
        .name("Rate", "0.25")
        .solve(1, "B1", "B1:D1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls"})
  void atRandomPlansEachRowIsWhatPoiComputesForItsCell(String extension) {
    TestBook book = sheet(extension);
    Random random = new Random(1);
    List<String> formulas = new ArrayList<>(LINEAR);
    for (int count = 0; count < 200; count++) {
      formulas.add(randomFormula(random, 3, formulas.size()));
    }
    for (int index = 0; index < formulas.size(); index++) {
      String formula = formulas.get(index);
      book.row("F" + (index + 1), formula.startsWith("{") ? formula : "=" + formula);
    }
    FuzzyModel model = book.require("F1:F" + formulas.size(), TestBook.AT_MOST, "1").read(folder);
    FormulaEvaluator poi = book.workbook.getCreationHelper().createFormulaEvaluator();
    assertThat(model.constraints()).hasSameSizeAs(formulas);
    for (int trial = 0; trial < 5; trial++) {
      double[] plan = random.doubles(3, -10, 10).toArray();
      book.row("B1", plan[0], plan[1], plan[2]);
      poi.clearAllCachedResultValues();
      for (Constraint row : model.constraints()) {
        Cell cell = book.cell(row.name());
        double expected = poi.evaluate(cell).getNumberValue();
        assertThat(row.left().valueAt(plan).mode())
            .as(cell.getCellFormula())
            .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
      }
    }
  }

  /** POI's evaluator has none of these, so the coefficients are given. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SUM((B1,D1))                                   | 101
          SUM(_xlfn.ANCHORARRAY(F2))                     | 532
          SUMPRODUCT(SUMIF(B3:D3,{"red","blue"},B1:D1))  | 111
          SUMPRODUCT(COLUMN(B1:D1),B1:D1)                | 432
          _xlfn.XLOOKUP("blue",B3:D3,B4:D4)              | 20
          _xlfn.IFS(B2>5,B1*B1,TRUE,D1)                  | 100
          AVERAGEIF(B3:D3,"red",B1:D1)*2                 | 101
          SUBTOTAL(109,B1:D1,H1)+H1                      | 112
          """)
  void newerFormsAreLinearToo(String formula, double atOneTenAndAHundred) {
    TestBook book = sheet("xlsx").row("F2:H2", "{=B1:D1*B2:D2}").row("H1", "=SUBTOTAL(9,B1)");
    FuzzyModel model = book.row("F1", "=" + formula).name("solver_opt", "F1").read(folder);
    assertThat(model.objectives().get(0).expression().valueAt(new double[] {1, 10, 100}).mode())
        .isEqualTo(atOneTenAndAHundred);
  }

  /** Combines the earlier cells of column F. */
  private static String randomFormula(Random random, int depth, int earlier) {
    int row = 1 + random.nextInt(earlier);
    if (depth == 0) {
      return random.nextInt(4) == 0 ? "AVERAGE(F" + row + ":F" + earlier + ")" : "F" + row;
    }
    String one = randomFormula(random, depth - 1, earlier);
    return switch (random.nextInt(5)) {
      case 0 -> one + "-" + randomFormula(random, depth - 1, earlier);
      case 1 -> "(" + one + ")/C2";
      case 2 -> "-(" + one + "+D2)*40%";
      case 3 -> "SUM(" + one + ",F1:F" + row + ")/" + row;
      default -> "IF(B2>" + random.nextInt(4) + "," + one + ",C1)";
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          B1*C1                    | multiplies two values
          SUMPRODUCT(B1:D1,B4:D4)  | multiplies two values
          B2/B1                    | divides by
          B1^2                     | power
          2^B1                     | power
          IF(B1>1000,1,0)          | compares
          IF(B1,1,0)               | IF
          MAX(B1,0)                | MAX
          ABS(B1)                  | ABS
          ROUND(B4,0)              | ROUND
          SUMIF(B1:D1,">0")        | SUMIF
          VLOOKUP(1,B4:C6,2,FALSE) | VLOOKUP
          INDEX(B2:D2,B1)          | INDEX
          """)
  void whatIsNotLinearIsRefusedWithItsFormulaAndPath(String formula, String cause) {
    TestBook book =
        sheet("xlsx").row("F1", "=" + formula, "=F1+1", "=2*G1").name("solver_opt", "H1");
    assertThatThrownBy(() -> book.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "Plan!F1 is not linear", cause, "=" + formula, "the objective -> H1 -> G1 -> F1");
  }

  @Test
  void aCycleAndAnErrorAreRefusedWhereTheyArise() {
    TestBook book =
        sheet("xlsx").row("F1", "=G1+B1", "=H1", "=F1").require("F1", TestBook.AT_MOST, "1");
    assertThatThrownBy(() -> book.read(folder))
        .hasMessageContainingAll("F1 depends on itself", "constraint 1 -> F1 -> G1 -> H1 -> F1");
    book.row("H1", "=B2/(C2-3)");
    assertThatThrownBy(() -> book.read(folder))
        .hasMessageContainingAll("H1 gives the error #DIV/0!", "=B2/(C2-3)", "F1 -> G1 -> H1");
    book.name("Loop", "1").name("Loop", "Loop+1").row("H1", "=Loop");
    assertThatThrownBy(() -> book.read(folder))
        .hasMessageContaining("a name that depends on itself");
  }

  @Test
  void aCellThatNothingDependsOnMayHoldAnything() {
    TestBook book = sheet("xlsx").row("F1", "=B1*C1", "=G1", "=1/0", "=MYMACRO(B1)");
    assertThat(book.read(folder).variables()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MYMACRO(B2)", "[1]Rates!A1*B2", "RAND()*B2"})
  void theStoredValueStandsInUntilItWouldBeStale(String formula) {
    TestBook book = sheet("xlsx").row("F1", 0, "=F1*B1").name("solver_opt", "G1");
    ((XSSFWorkbook) book.workbook).setCellFormulaValidation(false);
    book.row("F1", "=" + formula).cell("F1").setCellValue(7);
    assertThat(
            book.read(folder)
                .objectives()
                .get(0)
                .expression()
                .valueAt(new double[] {1, 0, 0})
                .mode())
        .isEqualTo(7);
    assertThatThrownBy(() -> book.read(folder, Change.set("B2=9")))
        .hasMessageContainingAll("Plan!F1", "a changed cell");
  }

  @Test
  void longChainsAndLongFormulasLeaveTheStackAlone() {
    TestBook book = sheet("xlsx").row("F1", "=B1" + "+C1".repeat(2000));
    for (int row = 2; row <= 20_000; row++) {
      book.row("F" + row, "=F" + (row - 1) + "+D1");
    }
    FuzzyModel model = book.name("solver_opt", "F20000").read(folder);
    assertThat(model.objectives().get(0).expression().valueAt(new double[] {1, 1, 1}).mode())
        .isEqualTo(22_000);
  }

  @Test
  void aRangePastTheLimitIsRefused() {
    TestBook book = sheet("xlsx").name("solver_adj", "A1:Z100000");
    assertThatThrownBy(() -> book.read(folder)).hasMessageContaining("limit of 1,000,000 cells");
  }
}
