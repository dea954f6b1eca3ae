package org.fuzzyplex.internal.lp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.number.FuzzyNumber;

/** Spells the terms of a model's sums. An entry takes one term for each of its parameters. */
final class LpTerms {
  /** A term, with its sign apart. */
  record Term(boolean negative, String text) {}

  private final List<String> variables;
  private final Map<Parameter, String> parameters = new LinkedHashMap<>();

  /** A file has one name for one thing, so a parameter named like a variable gains a suffix. */
  LpTerms(FuzzyModel model, List<String> spelledVariables) {
    variables = spelledVariables;
    Map<String, Parameter> taken = new HashMap<>();
    model.parameters().forEach(parameter -> taken.put(parameter.name(), parameter));
    for (Parameter parameter : model.parameters()) {
      String name = parameter.name();
      while (model.indexOf(name).isPresent()
          || !taken.getOrDefault(name, parameter).equals(parameter)) {
        name += "_";
      }
      taken.put(name, parameter);
      parameters.put(parameter, LpNames.spelled(name));
    }
  }

  String name(Parameter parameter) {
    return Objects.requireNonNull(parameters.get(parameter));
  }

  /**
   * Returns the lines of the Parameters section. A sum that is a factor needs a name of its own.
   */
  Set<String> definitions() {
    Set<String> lines = new LinkedHashSet<>();
    for (Parameter parameter : parameters.keySet()) {
      StringBuilder value = new StringBuilder();
      for (Parameter.Factor factor : parameter.factors()) {
        Quantity part = factor.quantity();
        String name =
            part instanceof Parameter plain ? name(plain) : LpNames.spelled("(" + part + ")");
        if (!(part instanceof Parameter)) {
          StringBuilder sum = new StringBuilder(name + " =");
          of(part).forEach(term -> sum.append(term.negative ? " - " : " + ").append(term.text));
          lines.add(sum.toString());
        }
        value
            .append(
                factor.divides()
                    ? (value.isEmpty() ? "1 / " : " / ")
                    : value.isEmpty() ? "" : " * ")
            .append(name);
      }
      lines.add(name(parameter) + " = " + (parameter.isProduct() ? value : parameter.value()));
    }
    return lines;
  }

  List<Term> of(Expression sum) {
    List<Term> terms = new ArrayList<>(sum.size() + 1);
    for (int term = 0; term < sum.size(); term++) {
      add(sum.quantity(term), variables.get(sum.variable(term)), terms);
    }
    if (sum.size() == 0 || !sum.constantQuantity().equals(Quantity.of(0))) {
      add(sum.constantQuantity(), "", terms);
    }
    return terms;
  }

  List<Term> of(Quantity constant) {
    List<Term> terms = new ArrayList<>();
    add(constant, "", terms);
    return terms;
  }

  private void add(Quantity entry, String variable, List<Term> terms) {
    for (int index = 0; index < entry.parameterCount(); index++) {
      double size = Math.abs(entry.factor(index));
      String text =
          (size == 1 ? "" : FuzzyNumber.crisp(size) + " * ")
              + parameters.get(entry.parameter(index))
              + (variable.isEmpty() ? "" : " * " + variable);
      terms.add(new Term(entry.factor(index) < 0, text));
    }
    FuzzyNumber number = entry.literal();
    if (entry.parameterCount() == 0 || !number.equals(FuzzyNumber.ZERO)) {
      boolean negative = number.isCrisp() && number.a() < 0;
      String text = (negative ? number.negate() : number).toString();
      if (!variable.isEmpty()) {
        text = (text.equals("1") ? "" : text + " ") + variable;
      }
      terms.add(new Term(negative, text));
    }
  }
}
