package org.fuzzyplex.mathprog.internal;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.fuzzyplex.format.FormatProvider;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.FuzzyModel;

/** Lets {@link org.fuzzyplex.format.ModelFiles} read a MathProg model with its data. */
public final class MathProgFormat implements FormatProvider {
  /** Room for the limit on recursion. The system commits only the part that is used. */
  private static final long STACK_BYTES = 256L << 20;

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
    FutureTask<FuzzyModel> task = new FutureTask<>(new Translation(stream, name, options));
    Thread thread = new Thread(null, task, "mathprog", STACK_BYTES);
    thread.start();
    try {
      return Objects.requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException failure) {
      Throwable cause = Objects.requireNonNull(failure.getCause());
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    }
  }
}
