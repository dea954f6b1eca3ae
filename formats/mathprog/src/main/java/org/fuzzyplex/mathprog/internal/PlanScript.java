package org.fuzzyplex.mathprog.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.fuzzyplex.mathprog.internal.eval.Actions;
import org.fuzzyplex.mathprog.internal.eval.Evaluation;
import org.fuzzyplex.mathprog.internal.tree.ModelTree;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.tree.Statement.Verb;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelScript;

/**
 * A model's checks after {@code solve}, and all its printing. It keeps the model's data for them.
 */
final class PlanScript implements ModelScript {
  private final Evaluation evaluation;
  private final List<Statement.Action> checks = new ArrayList<>();
  private final List<Statement.Action> printing = new ArrayList<>();

  private PlanScript(ModelTree model, Evaluation evaluation) {
    this.evaluation = evaluation;
    for (Statement statement : model.statements()) {
      if (statement instanceof Statement.Action action) {
        if (action.afterSolve() && action.holds(Verb.CHECK)) {
          checks.add(action);
        }
        if (action.holds(Verb.DISPLAY) || action.holds(Verb.PRINTF) || action.holds(Verb.WRITE)) {
          printing.add(action);
        }
      }
    }
  }

  /** Returns the model's script, if it has such statements. */
  static Optional<ModelScript> of(ModelTree model, Evaluation evaluation) {
    PlanScript script = new PlanScript(model, evaluation);
    return script.prints() || !script.checks.isEmpty() ? Optional.of(script) : Optional.empty();
  }

  @Override
  public List<String> check(PlanValues plan) {
    List<String> failures = new ArrayList<>();
    run(
        checks,
        plan,
        action -> {
          try {
            Actions.check(evaluation, action);
          } catch (InputException failure) {
            failures.add(
                failure.getMessage() + "; the check comes after solve, so the plan stands");
            // An error may leave a value half computed.
            evaluation.see(plan);
          }
        });
    return failures;
  }

  @Override
  public boolean prints() {
    return !printing.isEmpty();
  }

  @Override
  public List<String> print(PlanValues plan, Appendable out) throws IOException {
    Consumer<String> sink =
        text -> {
          try {
            out.append(text);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        };
    try {
      run(printing, plan, action -> Actions.print(evaluation, action, sink));
    } catch (UncheckedIOException failure) {
      throw Objects.requireNonNull(failure.getCause());
    }
    return printing.stream()
        .filter(action -> action.holds(Verb.WRITE))
        .limit(1)
        .map(
            action ->
                action.place() + ": a model writes no file, so each printf to one was left out")
        .toList();
  }

  /** The plans of a comparison are judged at once, and share one evaluation. */
  private synchronized void run(
      List<Statement.Action> actions, PlanValues plan, Consumer<Statement.Action> runner) {
    if (!actions.isEmpty()) {
      DeepStack.call(
          () -> {
            evaluation.see(plan);
            actions.forEach(runner);
            return actions;
          });
    }
  }
}
