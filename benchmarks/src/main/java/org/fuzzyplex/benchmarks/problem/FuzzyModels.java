package org.fuzzyplex.benchmarks.problem;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.fuzzyplex.compare.ModelGenerator;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/** Generated fuzzy models. The same arguments give the same model. */
public final class FuzzyModels {
  private FuzzyModels() {}

  /** Returns a balanced transportation problem with triangular costs, and side² variables. */
  public static FuzzyModel transport(int side) {
    return new ModelGenerator(
            ModelGenerator.Family.TRANSPORT, side, ModelGenerator.Shape.TRIANGLE, 0.3, 1)
        .model(1);
  }

  /**
   * Returns a transportation problem of cost against time, with ten times as many sinks as sources
   * and five routes to each sink. Every number is a trapezoid.
   */
  public static FuzzyModel costAgainstTime(int sources) {
    SplittableRandom random = new SplittableRandom(sources);
    ModelBuilder model = FuzzyModel.builder();
    List<Linear> costs = new ArrayList<>();
    List<Linear> times = new ArrayList<>();
    ListMultimap<Integer, Linear> shipped = MultimapBuilder.treeKeys().arrayListValues().build();
    for (int sink = 0; sink < 10 * sources; sink++) {
      List<Linear> received = new ArrayList<>();
      for (int source : random.ints(0, sources).distinct().limit(5).toArray()) {
        Variable route = model.newVariable(ModelBuilder.indexed("ship", source, sink));
        double distance = random.nextDouble(1, 20);
        costs.add(route.times(around(distance, random)));
        times.add(route.times(around(distance + random.nextDouble(28), random)));
        shipped.put(source, route);
        received.add(route);
      }
      model.require("demand" + sink, Linear.sum(received).atLeast(around(30, random)));
    }
    for (int source : shipped.keySet()) {
      model.require("supply" + source, Linear.sum(shipped.get(source)).atMost(around(500, random)));
    }
    return model.minimize("cost", Linear.sum(costs)).minimize("time", Linear.sum(times)).build();
  }

  /**
   * Returns a production problem of any proportions, which {@link ModelGenerator} does not give.
   * Profits, usages and capacities are all lopsided trapezoids.
   *
   * @param density the chance that a product uses a resource; each uses at least one
   */
  public static FuzzyModel production(int resources, int products, double density, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Sum profit = Sum.empty();
    List<Sum> usage = sums(resources);
    for (int product = 0; product < products; product++) {
      String name = "x" + product;
      profit.plus(around(random.nextDouble(5, 15), random), name);
      for (int resource = 0; resource < resources; resource++) {
        if (random.nextDouble() < density || resource == product % resources) {
          usage.get(resource).plus(around(random.nextDouble(1, 10), random), name);
        }
      }
    }
    ModelBuilder model = FuzzyModel.builder().maximize("profit", profit);
    for (int resource = 0; resource < resources; resource++) {
      FuzzyNumber capacity = around(random.nextDouble(100, 500), random);
      model.atMost("r" + resource, usage.get(resource), capacity);
    }
    return model.build();
  }

  /** The core reaches up to 5% to either side, and the support up to 30% further. */
  private static FuzzyNumber around(double value, SplittableRandom random) {
    double core = random.nextDouble(0.05);
    return FuzzyNumber.lr(1 - core, 1 + core, random.nextDouble(0.3), random.nextDouble(0.3))
        .times(value);
  }

  private static List<Sum> sums(int count) {
    List<Sum> sums = new ArrayList<>();
    while (sums.size() < count) {
      sums.add(Sum.empty());
    }
    return sums;
  }
}
