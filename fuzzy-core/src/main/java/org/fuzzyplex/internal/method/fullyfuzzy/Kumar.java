package org.fuzzyplex.internal.method.fullyfuzzy;

import java.util.List;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.number.Product;

/** Optimises a linear ranking of the fuzzy objective, after Kumar, Kaur and Singh (2011). */
public final class Kumar extends FullyFuzzyMethod {
  /** Takes the corner product by default. */
  public Kumar() {
    super(Product.CORNER);
  }

  @Override
  public String id() {
    return "kumar";
  }

  @Override
  public String description() {
    return "Fuzzy variables: optimise a linear ranking of the fuzzy objective";
  }

  @Override
  List<Criterion> criteria(SolveContext context, boolean triangles) {
    return List.of(new Criterion(Measure.of(context.ranker(), id(), triangles), false));
  }

  @Override
  public boolean takesCompromise() {
    return true;
  }
}
