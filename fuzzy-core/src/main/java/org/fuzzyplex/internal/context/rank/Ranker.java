package org.fuzzyplex.internal.context.rank;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.internal.crisp.CrispObjective;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.internal.numeric.Tolerances;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.internal.text.WarningTally;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.plugin.PluginException;
import org.fuzzyplex.ranking.NotApplicableException;
import org.fuzzyplex.ranking.Ranking;
import org.jspecify.annotations.Nullable;

/**
 * Ranks the entries of one model, and checks every rank. It refuses a rank that turns an entry's
 * sign, counts those outside their support, and names the entry and the ranking in every error.
 *
 * <p>A row or an objective whose numbers are all crisp is not ranked: it says exactly what is
 * meant, and a ranking with R(k) ≠ k would only distort it.
 */
public final class Ranker {
  private final FuzzyModel model;
  private final NamedPlugin<Ranking> choice;
  private final WarningTally outsideSupport = new WarningTally();
  private final LopsidedEntries lopsided;
  private boolean metFuzzyNumber;

  Ranker(FuzzyModel model, NamedPlugin<Ranking> choice) {
    if (choice.instance().isRelative()) {
      throw new InputException(
          "the ranking "
              + choice.label()
              + " is relative to the numbers that it compares, so it orders numbers but cannot"
              + " stand in for a coefficient; choose another, such as yager");
    }
    this.model = model;
    this.choice = choice;
    lopsided = new LopsidedEntries(this, model.variables());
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

  /** Returns an objective with its costs and its constant ranked. */
  public CrispObjective objective(Objective objective) {
    Expression expression = objective.expression();
    double[] costs = new double[model.variables().size()];
    boolean crisp = expression.isCrisp();
    for (int term = 0; term < expression.size(); term++) {
      costs[expression.variable(term)] =
          crisp
              ? expression.coefficient(term).a()
              : coefficient(expression, term, objective.name());
    }
    double constant =
        crisp
            ? expression.constant().a()
            : entry(expression.constant(), "the constant", objective.name());
    return new CrispObjective(objective.name(), objective.sense(), costs, constant);
  }

  /** Returns whether a row has any fuzzy number left once its terms are gathered. */
  public static boolean isRanked(Constraint row) {
    return !(row.terms().isCrisp()
        && row.lower().map(FuzzyNumber::isCrisp).orElse(true)
        && row.upper().map(FuzzyNumber::isCrisp).orElse(true));
  }

  /** Notes the entries of a row whose rank depends on the side that they are written on. */
  public void noteMoves(Constraint row) {
    lopsided.noteMoves(row);
  }

  /** Returns the guarded rank of a term's coefficient in the named row or objective. */
  public double coefficient(Expression expression, int term, String row) {
    Variable variable = model.variables().get(expression.variable(term));
    FuzzyNumber number = expression.coefficient(term);
    double rank = guarded(number, "the coefficient of ", variable.name(), row);
    lopsided.noteCoefficient(number, variable, row);
    return rank;
  }

  /** Returns the guarded rank of another entry of the named row, such as "the right side". */
  public double entry(FuzzyNumber number, String what, String row) {
    return guarded(number, what, "", row);
  }

  /** Returns the guarded rank of an entry whose place is not known. */
  public double entry(FuzzyNumber number) {
    return guarded(number, "a number of the model", "", null);
  }

  /** Returns the rank of a number that is no entry, such as a reduced cost. No sign is guarded. */
  public double rank(FuzzyNumber number, String what) {
    return checked(number, what, "", null);
  }

  /**
   * Returns the shared parameters of each entry whose rank is not the sum of its parts' ranks. Such
   * a parameter has no one value in the crisp program.
   */
  Set<Parameter> rankedApart(List<Quantity> entries, Set<Parameter> shared) {
    Set<Parameter> found = new LinkedHashSet<>();
    for (Quantity entry : entries) {
      if (!(entry instanceof Parameter) && !ranksByParts(entry)) {
        for (int index = 0; index < entry.parameterCount(); index++) {
          found.add(entry.parameter(index));
        }
      }
    }
    found.retainAll(shared);
    return found;
  }

  private boolean ranksByParts(Quantity entry) {
    try {
      double gap = partRank(entry.value()) - partRank(entry.literal());
      double size = entry.value().width() + Math.abs(entry.value().a());
      for (int index = 0; index < entry.parameterCount(); index++) {
        gap -= entry.factor(index) * partRank(entry.parameter(index).value());
      }
      return Math.abs(gap) <= Tolerances.RANK_LAW * size;
    } catch (InputException notApplicable) {
      return false;
    }
  }

  private double partRank(FuzzyNumber part) {
    return part.a() == 0 && part.d() == 0 ? 0 : rank(part, "a part of an entry");
  }

  void addWarningsTo(Collection<String> warnings) {
    outsideSupport.summary().ifPresent(warnings::add);
    lopsided.addWarningsTo(warnings);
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
      rank = ranking().rank(number);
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
