package org.fuzzyplex.internal.fullyfuzzy;

import java.util.List;
import org.fuzzyplex.internal.engine.Run;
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
  List<Criterion> criteria(Run run, boolean triangles) {
    return List.of(new Criterion(Measure.of(run.ranker(), id(), triangles), false));
  }
}
