package org.fuzzyplex.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyplex.format.ModelFiles;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Observations;
import org.fuzzyplex.number.FuzzyNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of observations as people lay them out, and what they do to a model. */
class ObservationTableTest {
  @TempDir Path folder;

  private Observations read(String lines) throws IOException {
    return Tables.observations(
        Files.writeString(folder.resolve("seen.csv"), lines.replace('/', '\n')));
  }

  private FuzzyModel shelf(String lines, ReadOptions options) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("shelf.flp"),
            "Parameters\n"
                + " north = 1\n"
                + " south_east = 2\n"
                + "Minimize\n"
                + " z: x\n"
                + "Subject To\n"
                + " r: x >= north + south_east\n"
                + "End\n");
    return ModelFiles.read(file, options.withObservations(read(lines)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "year,d[1],d[2]/2001,5,7.5/2002,9,11",
        ",d[ 1 ],d[2] (t)/0,5,7.5/1,9,11",
        "Sales by year//year,d[1],d[2]/2001,5,7.5/2002,9,11/Average,7,9.25//Source: the ledger",
        "day,d[1],d[2]/Monday,5,7.5/Monday,9,11",
        "year;month;d/2001;1;5/2001;2;7,5/2002;2;11/2002;1;9",
        "year,month,d/2001,1,5/,2,7.5/2002,1,9/,2,11",
        "case,probability,d[1],d[2]/low,50%,5,7.5/never,0%,1,1/high,50%,9,11",
        "case,month,weight,d/low,1,3,5/low,2,3,7.5/high,1,3,9/high,2,,11",
      })
  void everyLayoutGivesTheSameObservations(String lines) throws IOException {
    Observations found = read(lines);
    assertThat(found.names()).containsExactly("d[1]", "d[2]");
    assertThat(found.count()).isEqualTo(2);
    assertThat(List.of(found.value(0, 0), found.value(0, 1), found.value(1, 0), found.value(1, 1)))
        .containsExactly(5.0, 7.5, 9.0, 11.0);
    assertThat(found.weight(1)).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "w,north,south_east/1,5,/2,6,7 | cell C2: the value of",
        "w,weight,north/1,-1,5/2,2,6 | cell B2: a weight cannot be negative",
        "w,weight,north/1,0,5/2,0,6 | cell B1: every weight is 0",
        "w,crop,y/1,rye,5/1,oats,6/2,rye,7 | has no line for y[oats]",
        "w,crop,y/1,rye,5/1,rye,6/2,rye,7 | cell B3: this line repeats",
        "w,crop,weight,y/1,rye,1,5/1,oats,2,6 | another weight in cell C2",
        "w,nroth/1,5/2,6 | did you mean north",
        "north,south_east/5,7/6,8 | cell A1: the first column is for labels",
        "w,north | expected a column of labels",
      })
  void aDoubtfulTableIsRefusedAtItsCell(String lines, String message) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> shelf(lines, ReadOptions.defaults()))
        .withMessageContaining(message);
  }

  @Test
  void observedParametersReplaceTheModelsAndCanStillBeScaled() throws IOException {
    String lines = "week,North,South East/1,10,2/2,30,2";
    assertThat(shelf(lines, ReadOptions.defaults()).constraints().get(0).lower().orElseThrow().d())
        .isEqualTo(32);
    FuzzyModel halved = shelf(lines, ReadOptions.defaults().withChange(Change.set("north=-50%")));
    assertThat(halved.constraints().get(0).lower().orElseThrow().d()).isEqualTo(17);
    assertThat(halved.parameters())
        .anyMatch(
            parameter -> parameter.observations().isPresent() && !parameter.value().isCrisp());
  }

  @Test
  void aCutRunsBetweenQuantilesAndTheRankIsTheMean() throws IOException {
    FuzzyNumber seen = read("w,weight,d/a,1,40/b,1,10/c,5,20/d,3,30").parameter("d").value();
    assertThat(List.of(seen.lowerAt(0.2), seen.upperAt(0.2))).containsExactly(10.0, 40.0);
    assertThat(List.of(seen.lowerAt(0.21), seen.upperAt(0.21))).containsExactly(20.0, 30.0);
    assertThat(List.of(seen.lowerAt(1), seen.upperAt(1))).containsExactly(20.0, 20.0);
    assertThat(seen.expectedInterval().midpoint()).isCloseTo(24, within(1e-9));
  }
}
