package org.fuzzyplex.internal.method;

import org.fuzzyplex.internal.engine.Method;
import org.fuzzyplex.internal.engine.ResultBuilder;
import org.fuzzyplex.internal.engine.Run;

/** A method for rows with tolerances. It ranks the model first; z(h) is the optimum at level h. */
abstract class FlexibleMethod implements Method {
  @Override
  public final boolean usesTolerances() {
    return true;
  }

  @Override
  public final ResultBuilder solve(Run run) {
    if (!run.survey().hasTolerances()) {
      run.warn("no row has a tolerance, so " + id() + " finds the same plans at every level");
    }
    return search(run, new LevelSearch(run));
  }

  abstract ResultBuilder search(Run run, LevelSearch search);
}
