package org.fuzzyplex.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTableTest {
  private static final String MODEL =
      "max profit: 3 desks + 2 flow(a,b)|st|hours: desks <= 8|band: 1 <= desks <= 9|end";

  @TempDir Path folder;

  private FuzzyModel estimated(String table) throws IOException {
    Path file = Files.writeString(folder.resolve("e.csv"), table.replace('|', '\n'));
    return Tables.withEstimates(Samples.model(MODEL), file, Samples.DEFAULTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          row,column,value|profit,desks,"(1, 2, 4)"                         ~ 3 desks ~ (1, 2, 4) desks
          row,column,low,mode,high|hours,rhs,1,2,4                          ~ <= 8    ~ <= (1, 2, 4)
          row,column,pessimistic,likely,optimistic|hours,rhs,1,2,4          ~ <= 8    ~ <= (1, 2, 4)
          row,column,optimistic,most likely,pessimistic|hours,rhs,1,2,4     ~ <= 8    ~ <= (1, 2, 4)
          Estimates||Row;Column;Low;Mode;High|HOURS;RHS;1;2,5;4             ~ <= 8    ~ <= (1, 2.5, 4)
          row,column,value,low,mode,high|objective,"Flow(a, b)",,1,2,4      ~ 2 flow  ~ (1, 2, 4) flow
          row,column,(min),Probable,Value [max]|hours,rhs,1,2,4             ~ <= 8    ~ <= (1, 2, 4)
          row,column,value|band,upper,[8, 10]                               ~ <= 9    ~ <= [8, 10]
          """)
  void anEstimateReplacesItsEntry(String table, String entry, String estimate) throws IOException {
    assertThat(estimated(table)).isEqualTo(Samples.model(MODEL.replace(entry, estimate)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          row,column,value|proft,desks,1                            ~ A2 ~ did you mean profit?
          row,column,value|profit,dsks,1                            ~ B2 ~ did you mean desks?
          row,column,value|hours,rhs,1|hours,rhs,2                  ~ B3 ~ already has
          row,column,value|hours,rhs,                               ~ C2 ~ blank
          row,column,value|hours,,1                                 ~ B2 ~ its variable
          row,column,value|hours,rhs,2,5                            ~ D2 ~ needs quotes
          row,column,low,mode,high|hours,rhs,4,2,1                  ~ C2 ~ must not fall
          row,column,pessimistic,likely,optimistic|hours,rhs,4,5,1  ~ D2 ~ between
          row,column,value,low,mode,high|hours,rhs,1,1,2,3          ~ C2 ~ not both
          row,column,low,high|hours,rhs,1,2                         ~ C1 ~ needs the column mode
          row,column,value                                          ~ A1 ~ no estimates
          name,value|hours,1                                        ~ A1 ~ row and column
          """)
  void aBadEstimateGetsItsCellAndCause(String table, String cell, String cause) {
    assertThatThrownBy(() -> estimated(table))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cell " + cell + ": ", cause);
  }
}
