package org.fuzzyplex.benchmarks.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Linear;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Timing;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/** Generated models with uncertain demands. The same arguments give the same model. */
public final class WaitingModels {
  private WaitingModels() {}

  /**
   * Returns a network whose depots are sized now, and whose depots × towns routes wait for the
   * demands. The last depot has no limit, and is dear.
   */
  public static FuzzyModel depots(int depots, int towns) {
    return routes(depots, towns, true);
  }

  /**
   * Returns a transportation problem that is planned now, with half as much supply again as demand.
   */
  public static FuzzyModel transport(int sources, int towns) {
    return routes(sources, towns, false);
  }

  private static FuzzyModel routes(int depots, int towns, boolean wait) {
    SplittableRandom random = new SplittableRandom(1);
    ModelBuilder model = FuzzyModel.builder();
    List<Linear> cost = new ArrayList<>();
    Variable[][] ship = new Variable[depots][towns];
    for (int depot = 0; depot < depots; depot++) {
      boolean spare = depot == depots - 1;
      for (int town = 0; town < towns; town++) {
        ship[depot][town] = variable(model, "ship" + depot + "_" + town, wait);
        cost.add(ship[depot][town].times(spare ? 60 : random.nextDouble(1, 20)));
      }
      Linear shipped = Linear.sum(List.of(ship[depot]));
      if (!wait) {
        model.require("held" + depot, shipped.atMost(around(150.0 * towns / depots, 0.1)));
      } else if (!spare) {
        Variable room = model.newVariable("room" + depot);
        cost.add(room.times(random.nextDouble(8, 14)));
        model.require("held" + depot, shipped.atMost(room));
      }
    }
    for (int town = 0; town < towns; town++) {
      int own = town;
      Linear received =
          Linear.sum(IntStream.range(0, depots).mapToObj(depot -> ship[depot][own]).toList());
      model.require(
          "served" + town, received.atLeast(around(random.nextDouble(50, 150), wait ? 0.6 : 0.2)));
    }
    return model.minimize("cost", Linear.sum(cost)).build();
  }

  /**
   * Returns a production plan whose output is fixed now. Overtime and stock wait for the demands,
   * which makes 2 × products × months such variables. The products share the overtime of a month.
   */
  public static FuzzyModel months(int products, int months) {
    SplittableRandom random = new SplittableRandom(1);
    ModelBuilder model = FuzzyModel.builder();
    List<Linear> cost = new ArrayList<>();
    Variable[] stock = new Variable[products];
    for (int month = 0; month < months; month++) {
      List<Linear> made = new ArrayList<>();
      List<Linear> rushed = new ArrayList<>();
      for (int product = 0; product < products; product++) {
        String keys = product + "_" + month;
        Variable make = model.newVariable("make" + keys);
        Variable overtime = variable(model, "overtime" + keys, true);
        Linear supply = month == 0 ? make.plus(overtime) : make.plus(overtime).plus(stock[product]);
        stock[product] = variable(model, "stock" + keys, true);
        model.require(
            "balance" + keys,
            supply.minus(stock[product]).equalTo(around(random.nextDouble(50, 150), 0.6)));
        cost.add(make.times(random.nextDouble(8, 12)));
        cost.add(overtime.times(random.nextDouble(25, 30)));
        cost.add(stock[product].times(random.nextDouble(1, 2)));
        made.add(make);
        rushed.add(overtime);
      }
      model.require("line" + month, Linear.sum(made).atMost(108 * products));
      model.require("shifts" + month, Linear.sum(rushed).atMost(40 * products));
    }
    return model.minimize("cost", Linear.sum(cost)).build();
  }

  private static Variable variable(ModelBuilder model, String name, boolean waits) {
    Variable variable = model.newVariable(name);
    model.timing(name, waits ? Timing.LATER : Timing.NOW);
    return variable;
  }

  private static FuzzyNumber around(double mode, double spread) {
    return FuzzyNumber.triangle(mode * (1 - spread), mode, mode * (1 + spread));
  }
}
