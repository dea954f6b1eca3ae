package org.fuzzyplex.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.tree.Statement.Verb;

/** Runs {@code check}, {@code display} and {@code printf} statements, and the loops around them. */
public final class Actions {
  private Actions() {}

  /** Throws the error of the first check within the statement that fails. */
  public static void check(Evaluation evaluation, Statement.Action action) {
    run(evaluation, action, List.of(Verb.CHECK), text -> {});
  }

  /** Hands over what the statement prints, piece by piece. */
  public static void print(Evaluation evaluation, Statement.Action action, Consumer<String> out) {
    run(evaluation, action, List.of(Verb.DISPLAY, Verb.PRINTF), out);
  }

  private static void run(
      Evaluation evaluation, Statement.Action action, List<Verb> verbs, Consumer<String> out) {
    Compiler compiler = new Compiler(evaluation);
    Consumer<int[]> code = compile(compiler, action, verbs, out);
    code.accept(compiler.newFrame());
  }

  private static Consumer<int[]> compile(
      Compiler compiler, Statement.Action action, List<Verb> verbs, Consumer<String> out) {
    if (verbs.stream().noneMatch(action::holds)) {
      return frame -> {};
    }
    IndexDomain domain = compiler.enter(action.domain());
    List<Consumer<int[]>> steps = new ArrayList<>();
    Site site = compiler.site(action.place());
    if (action.verb() == Verb.CHECK) {
      ConditionCode condition = compiler.condition(action.operands().get(0));
      steps.add(
          frame -> {
            if (!condition.holds(frame)) {
              throw site.error(frame, "this check fails");
            }
          });
    } else if (action.verb() == Verb.PRINTF) {
      Printf printf = new Printf(compiler, action.operands(), site);
      steps.add(frame -> out.accept(printf.text(frame)));
    } else {
      action.operands().forEach(item -> steps.add(new Display(compiler, out).compile(item)));
    }
    action.body().forEach(inner -> steps.add(compile(compiler, inner, verbs, out)));
    compiler.leave(domain);
    return frame -> {
      if (action.verb() == Verb.DISPLAY) {
        out.accept("Display statement at line " + action.place().line() + "\n");
      }
      for (Cursor cursor = domain.open(frame); cursor.next(); ) {
        steps.forEach(step -> step.accept(frame));
      }
    };
  }
}
