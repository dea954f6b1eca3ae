package org.fuzzyplex.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertClose;
import static org.fuzzyplex.internal.method.fullyfuzzy.Solves.assertPoints;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyplex.Settings;
import org.fuzzyplex.internal.method.fullyfuzzy.Solves;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.Order;
import org.fuzzyplex.ranking.Placing;
import org.fuzzyplex.ranking.TieBreak;
import org.fuzzyplex.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThoraniTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0.1555 0.1555, 1 2, 1 2, 1 1",
    "2, 0.2349 0.2349, 2 1, 2 1, 1 1",
    "3, 0.2722 0.28311, 2 1, 1 2, 1 2",
    "4, 0.3123 0.3115, 1 2, 1 2, 1 2",
    "5, 0.4911 0.3888 0.3111, 1 2 3, 3 1 2, 3 1 1",
    "6, 0.3111 0.3888, 2 1, 2 1, 1 1"
  })
  void theSixSets(int set, String ranks, String inText, String signed, String yager)
      throws IOException {
    double[] printed = Stream.of(ranks.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(place(set, "thorani").stream().mapToDouble(p -> p.rank().orElseThrow()).toArray())
        .containsExactly(printed, within(1e-4));
    assertThat(positions(set, "thorani")).isEqualTo(inText);
    assertThat(positions(set, "thorani-signed")).isEqualTo(signed);
    assertThat(positions(set, "yager")).isEqualTo(yager);
    assertThat(place(set, "cheng")).anyMatch(placing -> placing.reason().isPresent());
    assertThat(place(set, "chu-tsao")).anyMatch(placing -> placing.reason().isPresent());
  }

  @ParameterizedTest
  @CsvSource({"1, 0.0388, 0.2388, 0.1388", "2, 0.0902, 0.5152, 0.6152"})
  void stepThreeDecidesTheTies(int set, double step2, double step3OfA, double step3OfB)
      throws IOException {
    List<Placing> placings = place(set, "thorani");
    assertThat(placings.get(0).tieBreak().orElseThrow()).contains("step 3");
    List<TieBreak> steps = Solves.FUZZYPLEX.plugins().ranking("thorani").tieBreaks();
    double[] indices = new double[4];
    Arrays.setAll(indices, i -> steps.get(i / 2).key().applyAsDouble(placings.get(i % 2).number()));
    assertThat(indices)
        .containsExactly(new double[] {step2, step2, step3OfA, step3OfB}, within(1e-4));
  }

  @Test
  void thePrintedPlanBreaksTwoRowsOfTheChemicals() {
    Settings thorani = Settings.defaults().withRanking("thorani");
    Result result = Examples.solved("thorani-chemicals", thorani);
    assertClose(result.value("additive"), 11.682991);
    assertClose(result.value("solvent"), 12.599303);
    double[] printed = {11.68, 12.83};
    assertThat(Solves.FUZZYPLEX.crispModel(result.model(), thorani).constraints())
        .filteredOn(row -> row.terms().valueAt(printed).a() > row.upper().orElseThrow().a())
        .extracting(Constraint::name)
        .containsExactly("material2", "material3");
    assertPoints(
        result.model().objectives().get(0).expression().valueAt(printed),
        FuzzyNumber.lr(852.1, 1022.52, 122.55, 100.34));
  }

  @Test
  void thePrintedPlanComesFromRanksCutToTwoDecimals() {
    Result result = Examples.solved("thorani-chemicals-two-decimals", Settings.defaults());
    assertThat(result.value("additive")).isCloseTo(11.68, within(0.005));
    assertThat(result.value("solvent")).isCloseTo(12.83, within(0.005));
  }

  private static List<Placing> place(int set, String ranking) throws IOException {
    List<String> lines = Files.readAllLines(Solves.example("papers/thorani-sets.csv"));
    return Order.of(Solves.FUZZYPLEX.plugins().ranking(ranking))
        .place(
            lines.stream()
                .filter(line -> line.startsWith(set + ","))
                .map(
                    line -> FuzzyNumber.parse(line.substring(line.indexOf('('), line.length() - 1)))
                .toList());
  }

  private static String positions(int set, String ranking) throws IOException {
    return place(set, ranking).stream()
        .map(placing -> Integer.toString(placing.position().orElseThrow()))
        .collect(Collectors.joining(" "));
  }
}
