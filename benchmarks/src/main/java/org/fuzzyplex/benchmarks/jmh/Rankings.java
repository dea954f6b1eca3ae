package org.fuzzyplex.benchmarks.jmh;

import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.plugin.Plugins;
import org.fuzzyplex.ranking.Ranking;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The time to rank one number. Trapezoids are the default, since every ranking takes them. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters, and then calls the set-up.
public class Rankings extends PerNumber {
  @Param("yager")
  public String ranking;

  @Param("trapezoid")
  public String shape;

  private Ranking instance;
  private FuzzyNumber[] numbers;

  @Setup
  public void setUp() {
    instance = Plugins.load().ranking(ranking);
    numbers = Numbers.of(shape);
  }

  @Benchmark
  public double rank() {
    double sum = 0;
    for (FuzzyNumber number : numbers) {
      sum += instance.rank(number);
    }
    return sum;
  }
}
