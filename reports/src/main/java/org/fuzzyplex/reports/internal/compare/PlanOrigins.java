package org.fuzzyplex.reports.internal.compare;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.fuzzyplex.compare.Plan;
import org.fuzzyplex.compare.Run;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.reports.internal.print.Wording;

/** Says which runs found a plan, by the choices that set them apart from the other runs. */
final class PlanOrigins {
  private final boolean methodsDiffer;
  private final boolean compromisesDiffer;
  private final boolean rankingsDiffer;
  private final long solvers;

  PlanOrigins(List<Run> runs) {
    methodsDiffer = count(runs, Run::method) > 1;
    compromisesDiffer = count(runs, Run::compromise) > 1;
    rankingsDiffer = count(runs, Run::ranking) > 1;
    solvers = count(runs, Run::solver);
  }

  /** Returns whether some run gave the plan as its answer, and not as one point of a front. */
  static boolean isOutsideFronts(Plan plan) {
    return plan.sources().stream().anyMatch(source -> source.point().isEmpty());
  }

  /** Returns the origins as a list in words, of at most so many parts. */
  String of(Plan plan, int most) {
    ImmutableListMultimap<String, Plan.Source> sourcesByWay =
        Multimaps.index(plan.sources(), this::way);
    List<String> origins = new ArrayList<>();
    sourcesByWay
        .asMap()
        .forEach(
            (way, sources) -> {
              List<String> names =
                  sources.stream().flatMap(source -> source.run().solver().stream()).toList();
              boolean onAll = names.isEmpty() || names.size() >= solvers;
              origins.add(onAll ? way : way + " on " + String.join("+", names));
            });
    return Phrases.list(origins, most);
  }

  private String way(Plan.Source source) {
    StringJoiner way = new StringJoiner(" / ");
    Optional<String> given = source.run().contender().plan();
    if (given.isPresent()) {
      way.add(given.get());
    } else if (methodsDiffer
        || !(rankingsDiffer || compromisesDiffer)
        || source.run().ranking().isEmpty()) {
      source.run().method().ifPresent(method -> way.add(withoutLevels(method, source)));
    }
    if (compromisesDiffer || source.point().isPresent()) {
      source
          .run()
          .compromise()
          .ifPresent(
              id ->
                  way.add(
                      source.point().isEmpty() ? id : id + " point " + source.point().getAsInt()));
    }
    if (rankingsDiffer && given.isEmpty()) {
      source.run().ranking().ifPresent(way::add);
    }
    return way + (source.level().isEmpty() ? "" : " at " + Wording.degree(source.level()));
  }

  /** Leaves out a method's list of levels, since the plan's own level is named after it. */
  private static String withoutLevels(String method, Plan.Source source) {
    return source.level().isEmpty() ? method : method.replaceFirst(":levels=[^:]*", "");
  }

  private static long count(List<Run> runs, Function<Run, Optional<String>> choice) {
    return runs.stream().map(choice).flatMap(Optional::stream).distinct().count();
  }
}
