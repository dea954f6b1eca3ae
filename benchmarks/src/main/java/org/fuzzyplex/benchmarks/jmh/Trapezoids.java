package org.fuzzyplex.benchmarks.jmh;

import java.util.Arrays;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.number.Product;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** The time of one product of trapezoids, and of parsing and printing one. */
public class Trapezoids extends PerNumber {
  private final FuzzyNumber[] numbers = Numbers.of("trapezoid");
  private final String[] literals =
      Arrays.stream(numbers).map(FuzzyNumber::toString).toArray(String[]::new);

  @Benchmark
  public void cornerProduct(Blackhole sink) {
    multiply(Product.CORNER, sink);
  }

  @Benchmark
  public void lrProduct(Blackhole sink) {
    multiply(Product.LR, sink);
  }

  @Benchmark
  public void parse(Blackhole sink) {
    for (String literal : literals) {
      sink.consume(FuzzyNumber.parse(literal));
    }
  }

  @Benchmark
  public void print(Blackhole sink) {
    for (FuzzyNumber number : numbers) {
      sink.consume(number.toString());
    }
  }

  private void multiply(Product product, Blackhole sink) {
    for (int index = 0; index < numbers.length; index++) {
      sink.consume(product.times(numbers[index], numbers[index ^ 1]));
    }
  }
}
