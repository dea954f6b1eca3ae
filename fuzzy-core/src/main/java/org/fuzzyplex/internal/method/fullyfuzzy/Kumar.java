package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.method.BuiltIn;
import org.fuzzyplex.method.Method;
import org.fuzzyplex.method.MethodOption;
import org.fuzzyplex.number.Product;

/** Optimises a linear ranking of the fuzzy objective, after Kumar, Kaur and Singh (2011). */
public final class Kumar extends BuiltIn {
  /** For ServiceLoader. */
  public Kumar() {
    super("kumar", "Fuzzy variables: optimise a linear ranking of the fuzzy objective");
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
        Measure rank = Measure.of(context.ranks().forObjectives(), id(), triangles);
        return List.of(new Criterion(rank, false));
      }

      @Override
      public boolean takesCompromise() {
        return true;
      }
    };
  }
}
