package org.fuzzyplex.internal.context;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.ranking.Axiom;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.ranking.TieBreak;
import org.jspecify.annotations.Nullable;

/**
 * One of the user's rankings, with every rank checked. It refuses a rank that turns an entry's
 * sign, counts those outside their support, and names the entry and the ranking in every error.
 */
public final class Ranker implements Ranking {
  private final NamedPlugin<Ranking> choice;
  private final Set<String> shared;
  private final WarningTally outsideSupport = new WarningTally();
  private final WarningTally ofNegatives = new WarningTally();
  private boolean metFuzzyNumber;

  /** Takes the names of the parameters that the model uses more than once. */
  Ranker(NamedPlugin<Ranking> choice, Set<String> shared) {
    if (choice.instance().isRelative()) {
      throw new InputException(
          "the ranking "
              + choice.label()
              + " is relative to the numbers that it compares, so it orders numbers but cannot"
              + " stand in for a coefficient; choose another, such as yager");
    }
    this.choice = choice;
    this.shared = shared;
  }

  /** Returns the ranking itself, unguarded. */
  public Ranking ranking() {
    return choice.instance();
  }

  /** Returns the ranking's id and options as they were given. */
  public String label() {
    return choice.label();
  }

  /** Refuses a ranking that does not claim to be linear, on behalf of a method that needs one. */
  public void requireLinear(String method) {
    if (!ranking().isLinear()) {
      throw new InputException(
          method
              + " needs a linear ranking (additive and homogeneous), which "
              + label()
              + " is not; yager is one");
    }
  }

  /** Returns whether a row has any fuzzy number left once its terms are gathered. */
  public static boolean isRanked(Constraint row) {
    return !(row.terms().isCrisp()
        && row.lower().map(FuzzyNumber::isCrisp).orElse(true)
        && row.upper().map(FuzzyNumber::isCrisp).orElse(true));
  }

  /** Returns the guarded rank of a term's coefficient in the named row or objective. */
  public double coefficient(Expression expression, int term, Variable variable, String row) {
    FuzzyNumber number = expression.coefficient(term);
    // For a negative x, R(ã)·x is the rank of ã·x only if R(−ã) = −R(ã).
    if (variable.lower() < 0 && !isOddAt(number) && ofNegatives.count()) {
      ofNegatives.describe(
          ("%s may be negative, where the ranking %s is lopsided: R(-A) is not -R(A) for its"
                  + " coefficient in %s, so a negative value reverses the ranking's optimism")
              .formatted(variable.name(), label(), row));
    }
    return expression.hasParameters()
        ? byParts(expression.quantity(term), "the coefficient of ", variable.name(), row)
        : guarded(number, "the coefficient of ", variable.name(), row);
  }

  /** Returns the guarded rank of another entry of the named row, such as "the right side". */
  public double entry(Quantity entry, String what, String row) {
    return byParts(entry, what, "", row);
  }

  /** Returns the guarded rank of an entry whose place is not known. */
  @Override
  public double rank(FuzzyNumber number) {
    return guarded(number, "a number of the model", "", null);
  }

  /** Returns the rank of a number that is no entry, such as a reduced cost. No sign is guarded. */
  public double rank(FuzzyNumber number, String what) {
    return checked(number, what, "", null);
  }

  @Override
  public Set<Axiom> axioms() {
    return ranking().axioms();
  }

  @Override
  public List<TieBreak> tieBreaks() {
    return ranking().tieBreaks();
  }

  @Override
  public boolean usesHeight() {
    return ranking().usesHeight();
  }

  @Override
  public String toString() {
    return label();
  }

  /** Returns how far an entry's rank moves per unit shift of one of its parameters. */
  public double slope(Quantity entry, Parameter base) {
    if (axioms().contains(Axiom.TRANSLATION) && !ModelEntry.hasProduct(entry)) {
      return IntStream.range(0, entry.parameterCount())
          .filter(index -> entry.parameter(index).equals(base))
          .mapToDouble(entry::factor)
          .sum();
    }
    double step = Tolerances.RANK_STEP * Math.max(-base.value().a(), base.value().d());
    DoubleUnaryOperator shifted =
        shift -> {
          Parameter moved = Parameter.of(base.name(), base.value().plus(FuzzyNumber.crisp(shift)));
          return byParts(
              entry.with(each -> each.equals(base) ? moved : each),
              (number, name) ->
                  number.equals(FuzzyNumber.ZERO) ? 0 : rank(number, "a shifted entry"));
        };
    return Rounding.significant(
        (shifted.applyAsDouble(step) - shifted.applyAsDouble(-step)) / (2 * step));
  }

  private double byParts(Quantity entry, String what, String variable, String row) {
    return byParts(
        entry,
        (number, name) ->
            name.isEmpty()
                ? guarded(number, what, variable, row)
                : guarded(number, "the parameter ", name, row));
  }

  /**
   * A parameter that the model uses more than once counts by its one rank, and the rest of the
   * entry is ranked as a whole. Products that share a factor belong to that rest, since they move
   * together.
   *
   * @param rank ranks a parameter's value given its name, or the rest given no name
   */
  private double byParts(Quantity entry, ToDoubleBiFunction<FuzzyNumber, String> rank) {
    Multiset<Parameter> bases = ModelEntry.hasProduct(entry) ? HashMultiset.create() : null;
    for (int index = 0; bases != null && index < entry.parameterCount(); index++) {
      bases.addAll(entry.parameter(index).bases());
    }
    double sum = 0;
    List<Quantity> rest = new ArrayList<>();
    for (int index = 0; index < entry.parameterCount(); index++) {
      Parameter parameter = entry.parameter(index);
      if (shared.contains(parameter.name())
          && (bases == null
              || parameter.bases().stream().allMatch(base -> bases.count(base) == 1))) {
        sum += entry.factor(index) * rank.applyAsDouble(parameter.value(), parameter.name());
      } else {
        rest.add(parameter.times(entry.factor(index)));
      }
    }
    if (rest.size() == entry.parameterCount()) {
      return rank.applyAsDouble(entry.value(), "");
    }
    rest.add(Quantity.of(entry.literal()));
    return sum + rank.applyAsDouble(Quantity.sum(rest).value(), "");
  }

  private boolean isOddAt(FuzzyNumber number) {
    double size = Math.max(Math.abs(number.a()), Math.abs(number.d()));
    try {
      String what = "an entry or its negative";
      return number.isCrisp()
          || Math.abs(rank(number, what) + rank(number.negate(), what))
              <= Tolerances.RANK_LAW * size;
    } catch (InputException notApplicable) {
      // If this is the form that the program needs, ranking it gives the refusal with its place.
      return true;
    }
  }

  void addWarningsTo(Warnings warnings) {
    outsideSupport.summary().ifPresent(warnings::aboutPlan);
    ofNegatives.summary().ifPresent(warnings::aboutPlan);
  }

  boolean metFuzzyNumber() {
    return metFuzzyNumber;
  }

  private double guarded(FuzzyNumber number, String what, String variable, @Nullable String row) {
    if (number.a() == 0 && number.d() == 0) {
      return 0;
    }
    double noise = Tolerances.RANK_ROUNDING * Math.max(Math.abs(number.a()), Math.abs(number.d()));
    double rank = checked(number, what, variable, row);
    if (Math.abs(rank - number.mode()) <= noise) {
      return number.mode();
    }
    if (Math.abs(rank) <= noise) {
      rank = 0;
    }
    boolean outside = rank < number.a() - noise || rank > number.d() + noise;
    if (opposes(rank, number.a(), number.d())
        || (outside && opposes(rank, number.b(), number.c()))) {
      throw new InputException(
          gives(number, place(what, variable, row), rank)
              + ", which has the opposite sign; choose a ranking that keeps signs, such as yager");
    }
    if (outside && outsideSupport.count()) {
      outsideSupport.describe(
          gives(number, place(what, variable, row), rank) + ", which lies outside its support");
    }
    return rank;
  }

  /**
   * Returns whether the interval has one sign, perhaps with an end at zero, and the rank the other.
   */
  private static boolean opposes(double rank, double lower, double upper) {
    return rank < 0 ? lower >= 0 && upper > 0 : rank > 0 && upper <= 0 && lower < 0;
  }

  private double checked(FuzzyNumber number, String what, String variable, @Nullable String row) {
    metFuzzyNumber |= !number.isCrisp();
    double rank;
    try {
      rank = number.meanOfHalves(ranking()::rank);
    } catch (NotApplicableException refusal) {
      throw new InputException(
          subject("does not apply to", number, place(what, variable, row))
              + ": "
              + refusal.getMessage(),
          refusal);
    } catch (PluginException blamed) {
      throw new PluginException(place(what, variable, row) + ": " + blamed.getMessage(), blamed);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError broken) {
      throw new PluginException(
          subject("failed on", number, place(what, variable, row)) + ": it threw " + broken,
          broken);
    }
    if (!Double.isFinite(rank)) {
      throw new PluginException(gives(number, place(what, variable, row), rank));
    }
    return rank;
  }

  private String gives(FuzzyNumber number, String place, double rank) {
    return subject("gives", number, place) + ", the rank " + Rounding.text(rank);
  }

  private String subject(String verb, FuzzyNumber number, String place) {
    return "the ranking " + label() + " " + verb + " " + place + ", " + number;
  }

  private static String place(String what, String variable, @Nullable String row) {
    return row == null ? what : what + variable + " in " + row;
  }
}
