package org.fuzzyplex.benchmarks.jmh;

import org.fuzzyplex.number.FuzzyNumber;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** The time of one operation, on each shape. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameter, and then calls the set-up.
public class Arithmetic extends PerNumber {
  @Param({"trapezoid", "polygon", "curved"})
  public String shape;

  private FuzzyNumber[] numbers;

  @Setup
  public void setUp() {
    numbers = Numbers.of(shape);
  }

  @Benchmark
  public void plus(Blackhole sink) {
    for (int index = 0; index < numbers.length; index++) {
      sink.consume(numbers[index].plus(numbers[index ^ 1]));
    }
  }

  @Benchmark
  public void scale(Blackhole sink) {
    for (FuzzyNumber number : numbers) {
      sink.consume(number.times(-2.5));
    }
  }

  @Benchmark
  public void cut(Blackhole sink) {
    for (FuzzyNumber number : numbers) {
      sink.consume(number.cut(0.3));
    }
  }

  @Benchmark
  public void membership(Blackhole sink) {
    for (FuzzyNumber number : numbers) {
      sink.consume(number.membership(30));
    }
  }

  @Benchmark
  public void expectedInterval(Blackhole sink) {
    for (FuzzyNumber number : numbers) {
      sink.consume(number.expectedInterval());
    }
  }
}
