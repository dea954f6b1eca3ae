package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.number.Product;

/**
 * Optimises criteria of the fuzzy objective in turn, each over the plans that are best for those
 * before. The default is the order in section 2 of Khalifa (2019).
 */
public final class Lexicographic extends BuiltIn {
  /** For ServiceLoader. */
  public Lexicographic() {
    super(
        "lexicographic",
        "Fuzzy variables: optimise criteria of the fuzzy objective one after another");
  }

  @Override
  public List<MethodOption> options() {
    return FullyFuzzyMethod.options(Product.CORNER);
  }

  @Override
  public Method create(MethodOption.Settings settings) {
    return new FullyFuzzyMethod(settings, Product.CORNER) {
      @Override
      List<Criterion> criteria(SolveContext context, boolean triangles) {
        return listedCriteria(context, triangles);
      }

      @Override
      List<Measure> figures(List<Criterion> criteria) {
        return criteria.stream().map(Criterion::measure).toList();
      }
    };
  }
}
