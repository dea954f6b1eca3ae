package org.fuzzyplex.internal.format;

import java.io.IOException;
import org.fuzzyplex.model.FuzzyModel;

/** Writes a model in each format. */
public final class ModelWriter {
  private ModelWriter() {}

  /** Writes any model exactly. */
  public static void flp(FuzzyModel model, Appendable out) throws IOException {
    new LpWriter(model, out, true).write();
  }

  /** Writes a crisp model in the part of the LP format that GLPK and CPLEX both read. */
  public static void lp(FuzzyModel model, Appendable out) throws IOException {
    new LpWriter(PlainLp.expand(PortableModel.of(model, false)), out, false).write();
  }

  /** Writes a crisp model as free MPS. */
  public static void mps(FuzzyModel model, Appendable out) throws IOException {
    new MpsWriter(PortableModel.of(model, true), out).write();
  }
}
