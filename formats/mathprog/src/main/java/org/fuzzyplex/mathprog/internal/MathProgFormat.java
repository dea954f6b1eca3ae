package org.fuzzyplex.mathprog.internal;

import java.io.InputStream;
import java.util.List;
import org.fuzzyplex.format.FormatProvider;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.FuzzyModel;

/** Lets {@link org.fuzzyplex.format.ModelFiles} read a MathProg model with its data. */
public final class MathProgFormat implements FormatProvider {

  @Override
  public String id() {
    return "mathprog";
  }

  @Override
  public List<String> extensions() {
    return List.of(".mod");
  }

  @Override
  public boolean takesData() {
    return true;
  }

  @Override
  public boolean takesChanges() {
    return true;
  }

  @Override
  public FuzzyModel read(InputStream stream, String name, ReadOptions options) {
    return DeepStack.call(new Translation(stream, name, options));
  }
}
