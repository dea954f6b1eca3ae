package org.fuzzyplex.model;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.number.FuzzyNumber;

/** Collects the values of a {@link GivenPlan}, and checks each against the model. */
public final class PlanValues {
  private final FuzzyModel model;
  private final Map<Variable, FuzzyNumber> given = new LinkedHashMap<>();
  private final List<Variable> blank = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Variable> byPlainName = new HashMap<>();

  PlanValues(FuzzyModel model) {
    this.model = model;
  }

  /** Returns the model that the plan is for. */
  public FuzzyModel model() {
    return model;
  }

  /** Returns the variable of a name, whose spaces and quotes may differ from the model's. */
  public Optional<Variable> find(String name) {
    OptionalInt index = model.indexOf(name);
    if (index.isPresent()) {
      return Optional.of(model.variables().get(index.getAsInt()));
    }
    if (byPlainName.isEmpty()) {
      model.variables().forEach(each -> byPlainName.putIfAbsent(plain(each.name()), each));
    }
    return Optional.ofNullable(byPlainName.get(plain(name)));
  }

  /**
   * Holds a variable at a value. One that misses a bound or a whole number by rounding alone is
   * moved onto it.
   *
   * @throws InputException if the variable is unknown or repeated, or cannot take the value
   */
  public void put(String name, FuzzyNumber value) {
    checkNotNull(value);
    Variable variable = require(name);
    if (given.put(variable, admitted(variable, value)) != null) {
      throw new InputException("the plan gives " + Excerpts.quoted(name) + " a second value");
    }
  }

  /** Notes that a variable is listed without a value, and so is optimised. */
  public void putBlank(String name) {
    blank.add(require(name));
  }

  /** Adds a warning about the plan's source, which the result repeats. */
  public void warn(String warning) {
    warnings.add(checkNotNull(warning));
  }

  /** Returns the variables that are held, with their values. */
  public Map<Variable, FuzzyNumber> given() {
    return Collections.unmodifiableMap(given);
  }

  /** Returns the variables that are listed without a value. */
  public List<Variable> blank() {
    return Collections.unmodifiableList(blank);
  }

  /** Returns the warnings about the plan's source. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  private Variable require(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    "the model has no variable "
                        + Excerpts.quoted(name)
                        + Suggestions.hint(
                            name, model.variables().stream().map(Variable::name).toList())));
  }

  private static FuzzyNumber admitted(Variable variable, FuzzyNumber value) {
    String refusal = Excerpts.of(variable.name()) + " cannot be " + value + ", since it must be ";
    double noise = Tolerances.GIVEN_VALUE * Math.max(1, Math.abs(value.mode()));
    if (value.a() < variable.lower() - noise) {
      throw new InputException(refusal + "at least " + FuzzyNumber.crisp(variable.lower()));
    }
    if (value.d() > variable.upper() + noise) {
      throw new InputException(refusal + "at most " + FuzzyNumber.crisp(variable.upper()));
    }
    if (!value.isCrisp()) {
      if (variable.kind() != Variable.Kind.FUZZY) {
        throw new InputException(refusal + "crisp");
      }
      return value;
    }
    double within = Math.max(variable.lower(), Math.min(variable.upper(), value.a()));
    if (variable.kind() != Variable.Kind.INTEGER) {
      return FuzzyNumber.crisp(within);
    }
    if (Math.abs(within - Math.rint(within)) > noise) {
      throw new InputException(refusal + "whole");
    }
    return FuzzyNumber.crisp(Math.rint(within));
  }

  /** A spreadsheet keeps neither a key's quotes nor its exact spaces. */
  private static String plain(String name) {
    String spelt = IndexedName.parse(name).map(IndexedName::toString).orElse(name);
    return CharMatcher.whitespace()
        .trimAndCollapseFrom(
            Normalizer.normalize(spelt.replace("'", ""), Normalizer.Form.NFC), ' ');
  }
}
