package org.fuzzyplex.model;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.internal.text.TypedLiterals;
import org.fuzzyplex.number.FuzzyNumber;

/**
 * A "what if": a new value, a scaling or a spread for the numbers of one name. Immutable.
 *
 * <p>The name is a parameter, one element such as {@code stock[west]}, a workbook's cell, or an
 * entry as {@code ROW/COLUMN} or {@code ROW/rhs}. Give the change to {@code
 * ReadOptions.withChange}, so that whatever the model computes from a parameter follows it.
 */
public final class Change {
  private final String name;
  private final String amount;
  private final Kind kind;
  private final UnaryOperator<Quantity> change;

  private enum Kind {
    VALUE,
    SCALING,
    SPREAD,
    /** A column of observations, whose amount is its place in its table. */
    OBSERVED,
    /** The heading of that table's labels, which must name no parameter. */
    LABELS
  }

  private Change(String name, String amount, Kind kind, UnaryOperator<Quantity> change) {
    if (name.isBlank()) {
      throw new InputException("a change needs a name before its =");
    }
    this.name = name.strip();
    this.amount = amount;
    this.kind = kind;
    this.change = change;
  }

  /** Returns the change that gives the name this value, whether or not it had one. */
  public static Change to(String name, FuzzyNumber value) {
    Quantity literal = Quantity.of(value);
    return new Change(name, value.toString(), Kind.VALUE, old -> literal);
  }

  /** Returns the change that puts an observed parameter in place of the model's own. */
  static Change observed(Parameter parameter, String place) {
    return new Change(parameter.name(), place, Kind.OBSERVED, old -> parameter);
  }

  /** Returns the change that refuses a model with a parameter of that name. */
  static Change labels(String heading, String place) {
    return new Change(
        heading,
        place,
        Kind.LABELS,
        old -> {
          throw new InputException(
              place
                  + ": the first column is for labels, but "
                  + Excerpts.of(heading)
                  + " is a parameter; put a column of labels before it, or give it another"
                  + " heading");
        });
  }

  /**
   * Reads {@code NAME=VALUE}, where the value is any literal, or {@code +10%} or {@code -10%} to
   * scale.
   *
   * @throws InputException for any other text
   */
  public static Change set(String assignment) {
    int equals = equalsSign(assignment, "NAME=VALUE, such as margin=0.2 or demand=-10%");
    String name = assignment.substring(0, equals);
    String value = assignment.substring(equals + 1).strip();
    if (!value.endsWith("%")) {
      try {
        Quantity literal = Quantity.of(TypedLiterals.parse(value));
        return new Change(name, value, Kind.VALUE, old -> literal);
      } catch (IllegalArgumentException invalid) {
        throw new InputException(Excerpts.of(assignment) + ": " + invalid.getMessage(), invalid);
      }
    }
    double percent = percent(value);
    if (value.charAt(0) != '+' && !Decimals.isMinus(value.charAt(0))) {
      throw new InputException(
          Excerpts.of(assignment)
              + " has two readings; write +"
              + value
              + " to raise it by that share, or "
              + FuzzyNumber.crisp(percent / 100)
              + " for that value");
    }
    return new Change(name, value, Kind.SCALING, old -> scaled(old, percent));
  }

  /**
   * Reads {@code NAME=LOW%,HIGH%}, or one percentage for both. It turns each crisp v of that name
   * into the triangle (v − low·|v|, v, v + high·|v|). The names {@code costs}, {@code rhs} and
   * {@code matrix} stand for those {@linkplain Uncertainty.Part parts} of a model.
   *
   * @throws InputException for any other text
   */
  public static Change spread(String assignment) {
    String form = "NAME=LOW%,HIGH%, such as costs=5%,25%";
    int equals = equalsSign(assignment, form);
    String amounts = assignment.substring(equals + 1).strip();
    List<String> sides = Splitter.on(',').trimResults().splitToList(amounts);
    if (sides.size() > 2) {
      throw new InputException("expected " + form + ", but found " + Excerpts.quoted(assignment));
    }
    Spread spread = new Spread(percent(sides.get(0)), percent(sides.get(sides.size() - 1)));
    return new Change(assignment.substring(0, equals), amounts, Kind.SPREAD, spread);
  }

  /**
   * Reads {@code NAME=V1,V2,…} as one {@link #set} for each value. Where one value is a cut such as
   * {@code -10%}, a percentage without a sign is a rise.
   *
   * @throws InputException for any other text
   */
  public static List<Change> each(String assignment) {
    int equals = equalsSign(assignment, "NAME=V1,V2, such as demand=-10%,+0%,+10%");
    List<String> values = new ArrayList<>();
    int start = equals + 1;
    int depth = 0;
    for (int index = start; index <= assignment.length(); index++) {
      char next = index < assignment.length() ? assignment.charAt(index) : ',';
      depth += next == '(' || next == '[' ? 1 : next == ')' || next == ']' ? -1 : 0;
      if (next == ',' && (depth == 0 || index == assignment.length())) {
        values.add(assignment.substring(start, index).strip());
        start = index + 1;
      }
    }
    boolean scales =
        values.stream().anyMatch(value -> value.endsWith("%") && Decimals.isMinus(value.charAt(0)));
    return values.stream()
        .map(value -> scales && value.matches("[0-9.].*%") ? "+" + value : value)
        .map(value -> set(assignment.substring(0, equals + 1) + value))
        .toList();
  }

  /** Returns the name as it was given. */
  public String name() {
    return name;
  }

  /** Returns the new value, the scaling or the spread, as it was given. */
  public String amount() {
    return amount;
  }

  /** Returns whether it is for this parameter or element: by that name, or by its family's. */
  public boolean covers(String element) {
    Optional<IndexedName> indexed = IndexedName.parse(element);
    if (isFromTable()) {
      Optional<IndexedName> own = IndexedName.parse(name);
      return own.map(IndexedName::keys).equals(indexed.map(IndexedName::keys))
          && isHeadingFor(
              own.map(IndexedName::family).orElse(name),
              indexed.map(IndexedName::family).orElse(element));
    }
    return name.equals(element)
        || (indexed.isPresent()
            && (indexed.get().family().equals(name) || indexed.equals(IndexedName.parse(name))));
  }

  /** Case and spaces do not matter in a heading, unless it is one letter, as in d beside D. */
  private static boolean isHeadingFor(String heading, String parameter) {
    CharMatcher gaps = CharMatcher.anyOf(" _-");
    return heading.length() == 1
        ? heading.equals(parameter)
        : gaps.removeFrom(heading).equalsIgnoreCase(gaps.removeFrom(parameter));
  }

  /**
   * Returns whether it comes from a table of {@link Observations}. Its name may then be spelt as a
   * heading, and must be that of one parameter or element.
   */
  public boolean isFromTable() {
    return kind == Kind.OBSERVED || kind == Kind.LABELS;
  }

  /** Returns whether a model may have nothing of its name. */
  public boolean isOptional() {
    return kind == Kind.LABELS;
  }

  /** Returns whether it scales or spreads, and so needs a value to start from. */
  public boolean needsValue() {
    return kind == Kind.SCALING || kind == Kind.SPREAD;
  }

  /** Returns whether it scales by a percentage. */
  public boolean isScaling() {
    return kind == Kind.SCALING;
  }

  /** Returns where it stands on a chart's axis: a scaling's percentage, or a new value's mode. */
  public double position() {
    return isScaling() ? percent(amount) : apply(FuzzyNumber.ZERO).mode();
  }

  /** Returns whether it is a spread, which leaves zeros and fuzzy numbers as they are. */
  public boolean isSpread() {
    return kind == Kind.SPREAD;
  }

  /**
   * Returns what a value becomes.
   *
   * @throws InputException if that is too large a number
   */
  public Quantity apply(Quantity old) {
    Objects.requireNonNull(old);
    try {
      return change.apply(old);
    } catch (IllegalArgumentException overflow) {
      throw new InputException(this + " makes a number too large", overflow);
    }
  }

  /** Returns what a literal becomes. */
  public FuzzyNumber apply(FuzzyNumber old) {
    return apply(Quantity.of(old)).value();
  }

  /** Returns whether it names entries or a part, which every model has, and not a parameter. */
  public boolean namesEntries() {
    int slash = name.indexOf('/');
    boolean inKey =
        slash > name.indexOf('[') && name.indexOf('[') > 0 && IndexedName.parse(name).isPresent();
    return (slash > 0 && !inKey && !isFromTable()) || part().isPresent();
  }

  /**
   * Returns a model with this change to the {@linkplain #namesEntries entries that it names}.
   *
   * @throws InputException if the model has no such entry
   */
  public FuzzyModel applyTo(FuzzyModel model) {
    Objects.requireNonNull(model);
    if (!namesEntries()) {
      throw unknown(List.of());
    }
    if (change instanceof Spread spread && part().isPresent()) {
      return spread.over(model, part().get());
    }
    return new Estimates(model)
        .change(
            name,
            old -> {
              if (isSpread() && !old.value().isCrisp()) {
                throw alreadyFuzzy();
              }
              return apply(old);
            })
        .apply();
  }

  /** Returns the error for a model that has nothing of this name, with the nearest that it has. */
  public InputException unknown(Iterable<String> parameters) {
    List<String> parts = isSpread() ? List.of("costs", "rhs", "matrix") : List.of();
    String hint = Suggestions.hint(name, Iterables.concat(parameters, parts));
    String otherwise =
        "; name an entry as ROW/COLUMN or ROW/rhs"
            + (isSpread() ? ", or costs, rhs or matrix" : "");
    return new InputException(
        this
            + ": the model has no parameter "
            + Excerpts.quoted(name)
            + (hint.isEmpty() && !isFromTable() ? otherwise : hint));
  }

  /** Returns the error for a spread that found only fuzzy numbers. */
  public InputException alreadyFuzzy() {
    return new InputException(
        this
            + ": a spread is for crisp numbers, and "
            + Excerpts.of(name)
            + " is fuzzy already; set it to another estimate");
  }

  /** Returns {@code NAME=AMOUNT}. */
  @Override
  public String toString() {
    return isFromTable() ? amount : name + "=" + amount;
  }

  private Optional<Uncertainty.Part> part() {
    return Arrays.stream(Uncertainty.Part.values())
        .filter(part -> isSpread() && part.name().equalsIgnoreCase(name))
        .findAny();
  }

  /** A crisp number is scaled in decimal, so that 10 raised by 10% is the whole number 11. */
  private static Quantity scaled(Quantity old, double percent) {
    BigDecimal factor = BigDecimal.valueOf(percent).movePointLeft(2).add(BigDecimal.ONE);
    double value = old.value().a();
    return old.equals(Quantity.of(value))
        ? Quantity.of(BigDecimal.valueOf(value).multiply(factor).doubleValue())
        : old.times(factor.doubleValue());
  }

  /** A name may hold the sign, and a value never does. */
  private static int equalsSign(String assignment, String form) {
    int equals = assignment.lastIndexOf('=');
    if (equals < 0) {
      throw new InputException("expected " + form + ", but found " + Excerpts.quoted(assignment));
    }
    return equals;
  }

  private static double percent(String text) {
    double value =
        text.endsWith("%")
            ? Decimals.parse(text.substring(0, text.length() - 1).strip())
            : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new InputException(
          "expected a percentage such as 5% or 2.5%, but found " + Excerpts.quoted(text));
    }
    return value;
  }
}
