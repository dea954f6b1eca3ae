package org.fuzzyplex.benchmarks.exact;

import static org.fuzzyplex.benchmarks.exact.Dice.several;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Programs with prices from a million to a billion, whose budget some choice all but meets. */
final class Budgets {
  private Budgets() {}

  /** The most value within one or two budgets, or the least cost that covers them. */
  static SmallProgram knapsack(Dice dice) {
    boolean binary = !dice.oneIn(4);
    int[] greatest = greatest(dice, binary ? dice.between(4, 10) : dice.between(2, 5), binary);
    boolean maximize = !dice.oneIn(4);
    boolean cents = dice.oneIn(3);
    long[] prices = prices(dice, greatest.length, cents);
    long[] values = dice.oneIn(5) ? prices : several(prices.length, () -> dice.whole(1, 20));
    SmallProgram program = new SmallProgram(maximize, greatest, values);
    for (int rows = dice.between(1, 2); rows > 0; rows--) {
      long near = priceOfSome(dice, prices, greatest);
      if (maximize) {
        program.atMost(prices, near - hair(dice, cents));
      } else {
        program.atLeast(prices, near + hair(dice, cents));
      }
      prices = prices(dice, greatest.length, cents);
    }
    return program;
  }

  /** The whole budget must be spent, which is often just impossible. */
  static SmallProgram exactSum(Dice dice) {
    int[] greatest = greatest(dice, dice.between(3, 7), dice.oneIn(2));
    boolean cents = dice.oneIn(3);
    long[] prices = prices(dice, greatest.length, cents);
    if (dice.oneIn(2)) {
      // Prices that all but tie give many choices that all but fit.
      long first = prices[0];
      Arrays.setAll(prices, item -> first + hair(dice, cents));
    }
    SmallProgram program =
        new SmallProgram(dice.oneIn(2), greatest, several(prices.length, () -> dice.whole(1, 20)));
    program.exactly(prices, priceOfSome(dice, prices, greatest) + hair(dice, cents));
    return program;
  }

  /** Projects that are whole, beside shares that can be bought in part and a costly loan. */
  static SmallProgram mixed(Dice dice) {
    int[] greatest = greatest(dice, dice.between(3, 6), true);
    int shares = dice.between(0, 2);
    int loan = greatest.length + shares;
    boolean cents = dice.oneIn(3);
    long[] prices = prices(dice, loan + 1, cents);
    long[] values = several(loan + 1, () -> dice.whole(1, 20));
    prices[loan] = -SmallProgram.UNIT;
    values[loan] = -dice.amount(1, 5, true);
    SmallProgram program = new SmallProgram(true, greatest, values);
    program.atMost(prices, priceOfSome(dice, prices, greatest) - hair(dice, cents));
    for (int share = greatest.length; share < loan; share++) {
      long[] terms = new long[loan + 1];
      terms[share] = SmallProgram.UNIT;
      terms[dice.between(0, greatest.length - 1)] = -SmallProgram.UNIT;
      program.atMost(terms, 0);
    }
    return program;
  }

  private static int[] greatest(Dice dice, int count, boolean binary) {
    return IntStream.generate(() -> binary ? 1 : dice.between(1, 3)).limit(count).toArray();
  }

  private static long[] prices(Dice dice, int count, boolean cents) {
    long scale = dice.powerOfTen(6, 8);
    return several(count, () -> dice.amount(scale, 10 * scale, cents));
  }

  private static long priceOfSome(Dice dice, long[] prices, int[] greatest) {
    int[] chosen =
        Arrays.stream(greatest).map(most -> dice.oneIn(2) ? most : dice.between(0, most)).toArray();
    return IntStream.range(0, chosen.length).mapToLong(item -> prices[item] * chosen[item]).sum();
  }

  /** Returns up to three of the smallest coin. */
  private static long hair(Dice dice, boolean cents) {
    return dice.between(0, 3) * (cents ? 1 : SmallProgram.UNIT);
  }
}
