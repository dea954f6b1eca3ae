import org.fuzzyplex.simplex.SimplexProvider;
import org.fuzzyplex.solver.SolverProvider;
import org.jspecify.annotations.NullMarked;

/** A sparse revised simplex in pure Java, offered as the backend {@code simplex}. */
@NullMarked
module org.fuzzyplex.simplex {
  requires org.fuzzyplex.solver;

  provides SolverProvider with
      SimplexProvider;
}
