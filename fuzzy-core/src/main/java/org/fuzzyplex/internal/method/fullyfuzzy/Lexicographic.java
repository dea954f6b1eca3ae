package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.number.Product;

/**
 * Optimises criteria of the fuzzy objective in turn, each over the plans that are best for those
 * before. The default is the order in section 2 of Khalifa (2019).
 */
public final class Lexicographic extends FullyFuzzyMethod {
  /** Takes the corner product by default. */
  public Lexicographic() {
    super(Product.CORNER);
  }

  @Override
  public String id() {
    return "lexicographic";
  }

  @Override
  public String description() {
    return "Fuzzy variables: optimise criteria of the fuzzy objective one after another";
  }

  @Override
  List<Criterion> criteria(SolveContext context, boolean triangles) {
    return Criterion.parse(
        context, List.of(context.options().text(CRITERIA).split("\\s*,\\s*", -1)), triangles);
  }

  @Override
  List<Measure> figures(List<Criterion> criteria) {
    return criteria.stream().map(Criterion::measure).toList();
  }
}
