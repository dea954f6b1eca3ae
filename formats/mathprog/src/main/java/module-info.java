import org.fuzzyplex.format.FormatProvider;
import org.fuzzyplex.mathprog.internal.MathProgFormat;
import org.jspecify.annotations.NullMarked;

/** Indexed models in GNU MathProg. It exports nothing: {@code ModelFiles.read} finds it. */
@NullMarked
module org.fuzzyplex.mathprog {
  requires org.fuzzyplex.model;
  requires org.fuzzyplex.tables;
  requires com.google.common;

  provides FormatProvider with
      MathProgFormat;
}
