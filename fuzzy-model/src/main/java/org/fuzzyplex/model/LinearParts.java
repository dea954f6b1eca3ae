package org.fuzzyplex.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fuzzyplex.number.FuzzyNumber;
import org.jspecify.annotations.Nullable;

/** Every {@link Linear} but a bare variable: a tree of sums, which is flattened when it is used. */
abstract sealed class LinearParts implements Linear {
  private static final Quantity ONE = Quantity.of(1);

  /** A coefficient times a variable, or without one a constant. */
  static final class Term extends LinearParts {
    final Quantity coefficient;
    final @Nullable Variable variable;

    Term(Quantity coefficient, @Nullable Variable variable) {
      this.coefficient = coefficient;
      this.variable = variable;
    }
  }

  /** A sum. */
  static final class Group extends LinearParts {
    private final List<? extends Linear> parts;

    Group(List<? extends Linear> parts) {
      this.parts = parts;
    }
  }

  /** Returns the terms as written. A sum built in a loop is too deep for recursion. */
  static List<Term> terms(Linear expression) {
    List<Term> terms = new ArrayList<>();
    Deque<Linear> pending = new ArrayDeque<>();
    pending.push(expression);
    while (!pending.isEmpty()) {
      Linear next = pending.pop();
      if (next instanceof Group group) {
        for (int part = group.parts.size() - 1; part >= 0; part--) {
          pending.push(group.parts.get(part));
        }
      } else {
        terms.add(next instanceof Term term ? term : new Term(ONE, (Variable) next));
      }
    }
    return terms;
  }

  /** Changes each coefficient and the constant. Repeats are summed first: ã(2x − x) is ãx. */
  static Linear map(Linear expression, UnaryOperator<Quantity> change) {
    List<Term> changed = new ArrayList<>();
    for (Term term : gathered(expression)) {
      changed.add(new Term(change.apply(term.coefficient), term.variable));
    }
    return new Group(changed);
  }

  /** Returns one term for each variable, and one for the constants if there are any. */
  private static List<Term> gathered(Linear expression) {
    Map<@Nullable String, List<Term>> byVariable = new LinkedHashMap<>();
    for (Term term : terms(expression)) {
      String name = term.variable == null ? null : term.variable.name();
      byVariable.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(term);
    }
    List<Term> gathered = new ArrayList<>();
    for (List<Term> repeats : byVariable.values()) {
      gathered.add(
          repeats.size() == 1
              ? repeats.get(0)
              : new Term(
                  Quantity.sum(repeats.stream().map(term -> term.coefficient).toList()),
                  repeats.get(0).variable));
    }
    return gathered;
  }

  /** Returns text such as {@code (2, 3, 5) tables - desks + 4}. */
  static String text(Linear expression) {
    StringBuilder text = new StringBuilder();
    for (Term term : gathered(expression)) {
      append(text, term.coefficient, term.variable == null ? "" : term.variable.name());
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  /** Appends a term with its sign. The variable's name is empty for a constant. */
  static void append(StringBuilder text, Quantity coefficient, String variable) {
    FuzzyNumber value = coefficient.value();
    boolean plain = coefficient.parameterCount() == 0;
    boolean negative = plain && value.isCrisp() && value.a() < 0;
    text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
    Quantity size = negative ? coefficient.times(-1) : coefficient;
    if (variable.isEmpty()) {
      text.append(size);
    } else if (size.equals(ONE)) {
      text.append(variable);
    } else {
      text.append(plain || size instanceof Parameter ? size : "(" + size + ")");
      text.append(' ').append(variable);
    }
  }

  @Override
  public final String toString() {
    return text(this);
  }
}
