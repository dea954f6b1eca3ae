package org.fuzzyplex.solver.conformance;

import static org.fuzzyplex.solver.conformance.Example.check;
import static org.fuzzyplex.solver.conformance.Sketch.INF;
import static org.fuzzyplex.solver.conformance.Sketch.max;
import static org.fuzzyplex.solver.conformance.Sketch.min;

import java.util.List;
import java.util.stream.Stream;

/** Each status, and each kind of bound, on programs small enough to solve by eye. */
final class StatusChecks {
  private StatusChecks() {}

  static List<Check> all() {
    return Stream.of(statuses(), bounds(), emptiness()).flatMap(List::stream).toList();
  }

  private static List<Check> statuses() {
    return List.of(
        check(
            "optimal",
            max(3, 4).atMost(20, 2.5, 1).atMost(16, 1, 2).optimum(38),
            min(2, 3).atLeast(4, 1, 1).atLeast(6, 1, 3).optimum(9),
            min(1, 2, 4).exactly(6, 1, 1, 1).exactly(1, 1, 0, -1).optimum(11),
            max(1, -2).atMost(3, 1, -1).optimum(3),
            min(0, 0).atLeast(2, 1, 1).optimum(0)),
        check(
            "objective constant",
            max(1, 1).plus(10).atMost(4, 1, 2).optimum(14),
            min(1, 1).plus(-10).atLeast(4, 1, 2).optimum(-8)),
        check(
            "infeasible",
            min(1, 1).atMost(2, 1, 1).atLeast(3, 1, 1).infeasible(),
            max(1, 1).exactly(1, 1, 1).exactly(3, 2, 2).infeasible(),
            min(0, 0).atLeast(5, 1, 1).bounds(0, 0, 2).bounds(1, 0, 2).infeasible()),
        check(
            "unbounded",
            max(1, 1).atMost(1, 1, -1).unbounded(),
            min(-1, 0, 1).exactly(2, 1, -2, 0).atLeast(3, 0, 1, 1).unbounded(),
            min(1, 0).atMost(4, 1, 1).bounds(0, -INF, INF).unbounded(),
            max(1, 1).atMost(4, 1, 0).unbounded()),
        check(
            "infeasible with an unbounded ray",
            max(1, 1).atLeast(1, 1, -1).atLeast(1, -1, 1).infeasible(),
            max(0, 0, 1).atMost(2, 1, 1).atLeast(3, 1, 1).infeasible()));
  }

  private static List<Check> bounds() {
    return List.of(
        check(
            "free columns",
            min(1, 2)
                .atLeast(-3, 1, 1)
                .atMost(1, 1, -1)
                .bounds(0, -INF, INF)
                .bounds(1, -INF, INF)
                .optimum(-5),
            max(1, 0).atMost(2, 1, 0).bounds(1, -INF, INF).optimum(2)),
        check(
            "fixed columns",
            max(1, 5).atMost(10, 1, 2).bounds(1, 3, 3).optimum(19),
            min(2, 3).exactly(-1, 1, 1).bounds(0, 1, 1).bounds(1, -2, -2).optimum(-4)),
        check(
            "ranged and negative bounds",
            max(2, -1).atMost(9, 1, 1).bounds(0, 1, 4).bounds(1, -3, 5).optimum(11),
            max(1, 1).atMost(9, 1, -1).bounds(0, -INF, -2).bounds(1, -7, -4).optimum(-6)),
        check(
            "ranged rows",
            max(1, 2).between(2, 5, 1, 1).between(-1, 1, 1, -1).optimum(8),
            min(1, 2).between(2, 5, 1, 1).between(-1, 1, 1, -1).optimum(2.5)),
        check("free rows", max(3, 1).between(-INF, INF, 1, -1).atMost(4, 2, 1).optimum(6)),
        check(
            "crossed bounds",
            max(1, 1).atMost(9, 1, 1).bounds(0, 3, 2).infeasible(),
            max(1, 1).between(5, 4, 1, 1).infeasible()));
  }

  private static List<Check> emptiness() {
    return List.of(
        check("empty program", min().optimum(0), max().plus(7).optimum(7)),
        check(
            "no rows",
            min(2, -1, 0).bounds(0, 1, 5).bounds(1, 0, 3).optimum(-1),
            max(1).unbounded()),
        check(
            "empty rows",
            min().between(-1, 1).optimum(0),
            min().atLeast(1).infeasible(),
            max(1).exactly(0, 0).atMost(2, 1).optimum(2),
            max(1).atMost(-1, 0).atMost(2, 1).infeasible()));
  }
}
