package org.fuzzyplex.benchmarks.study;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.Ranking;

/**
 * How often two rankings put a pair of numbers in the same order. The pairs are the costs of one
 * model whose supports overlap, since any sensible ranking orders the other pairs alike.
 */
public final class OrderAgreement {
  private record Pair(FuzzyNumber first, FuzzyNumber second) {}

  private final List<Pair> pairs = new ArrayList<>();

  /** Collects the pairs. */
  public OrderAgreement(List<FuzzyModel> models) {
    for (FuzzyModel model : models) {
      Expression costs = model.objectives().get(0).expression();
      for (int one = 0; one < costs.size(); one++) {
        for (int other = 0; other < one; other++) {
          Pair pair = new Pair(costs.coefficient(one), costs.coefficient(other));
          if (pair.first.a() <= pair.second.d() && pair.second.a() <= pair.first.d()) {
            pairs.add(pair);
          }
        }
      }
    }
  }

  /** Returns the count of pairs. */
  public int pairCount() {
    return pairs.size();
  }

  /** Returns a ranking's verdict on each pair: −1, 0 or 1, or NaN where it does not apply. */
  public double[] orders(Ranking ranking) {
    return pairs.stream().mapToDouble(pair -> order(ranking, pair)).toArray();
  }

  /** Returns the percentage of equal verdicts, among the pairs that both rankings order. */
  public static double percent(double[] orders, double[] others) {
    int judged = 0;
    int alike = 0;
    for (int pair = 0; pair < orders.length; pair++) {
      judged += Double.isNaN(orders[pair] + others[pair]) ? 0 : 1;
      alike += orders[pair] == others[pair] ? 1 : 0;
    }
    return 100.0 * alike / judged;
  }

  private static double order(Ranking ranking, Pair pair) {
    try {
      return Math.signum(ranking.rank(pair.first) - ranking.rank(pair.second));
    } catch (NotApplicableException e) {
      return Double.NaN;
    }
  }
}
