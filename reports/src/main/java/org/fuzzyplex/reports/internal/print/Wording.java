package org.fuzzyplex.reports.internal.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyplex.compare.Simulation;
import org.fuzzyplex.internal.text.Decimals;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.result.Result;

/** Numbers and names as they read in a sentence or a table. */
public final class Wording {
  private static final int LONGEST_NAME = 60;
  private static final double SHARE_STEP = 1e-3;

  private Wording() {}

  /** Returns an integer plan's bound, with what it bounds unless that is the objective; or "". */
  public static String bound(Result result) {
    return result.bound().isEmpty()
        ? ""
        : Numbers.rounded(result.bound().getAsDouble())
            + result.boundOn().map(name -> " on " + name).orElse("");
  }

  /** Returns an integer plan's gap as a percentage, or "". */
  public static String gap(Result result) {
    return result.gap().isEmpty()
        ? ""
        : Decimals.rounded(100 * result.gap().getAsDouble(), 3) + "%";
  }

  /** Returns a value to five digits, or all its whole ones, with its thousands grouped. */
  public static String brief(double value) {
    double size = Math.abs(value);
    if (!(size >= 1e-4 && size < 1e15)) {
      return Numbers.rounded(value);
    }
    DecimalFormat format =
        new DecimalFormat("#,##0.########", DecimalFormatSymbols.getInstance(Locale.ROOT));
    return format.format(size >= 1e4 ? Math.rint(value) : round(value, 5));
  }

  /** Returns a share for a sentence, as {@link #percentCell} does but with a plain 0% and 100%. */
  public static String percent(double share) {
    return share == 0 ? "0%" : share == 1 ? "100%" : percentCell(share);
  }

  /** Returns a share as a percentage with one decimal, never rounded to all or to none. */
  public static String percentCell(double share) {
    if (share > 0 && share < SHARE_STEP) {
      return "<0.1%";
    }
    if (share < 1 && share > 1 - SHARE_STEP) {
      return ">99.9%";
    }
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** Returns a difference, such as a regret, to four digits. */
  public static String difference(double value) {
    return Numbers.rounded(Math.abs(value) >= 1e3 ? Math.rint(value) : round(value, 4));
  }

  public static String degree(OptionalDouble degree) {
    return degree.isPresent() ? Numbers.degree(degree.getAsDouble()) : "";
  }

  public static String span(double low, double high) {
    return brief(low).equals(brief(high)) ? brief(low) : brief(low) + " to " + brief(high);
  }

  /**
   * Returns where nine in ten simulated objectives fell, to the digits that tell its ends apart.
   */
  public static String spread(Simulation simulation) {
    double low = simulation.percentile(5);
    double high = simulation.percentile(95);
    if (!(high - low > 0 && Double.isFinite(high - low))) {
      return Numbers.rounded(low);
    }
    int decimals = 1 - (int) Math.floor(Math.log10(high - low));
    return Stream.of(low, high)
        .map(end -> new BigDecimal(end).setScale(decimals, RoundingMode.HALF_EVEN))
        .map(
            end ->
                Math.abs(decimals) > 12
                    ? Numbers.significant(end.doubleValue())
                    : end.toPlainString())
        .collect(Collectors.joining(" to "));
  }

  /** Ends a message as a sentence. Its first word may be a name, so it keeps its case. */
  public static String sentence(String message) {
    return message.endsWith(".") || message.endsWith("?") ? message : message + ".";
  }

  public static String name(String name) {
    return Markup.clip(name, LONGEST_NAME);
  }

  /** Returns a name with any label, as in "Make, Chairs (B3)". */
  public static String labelled(String name, Optional<String> label) {
    return label.isPresent() ? label.get() + " (" + name + ")" : name;
  }

  public static String name(Objective objective) {
    return name(labelled(objective.name(), objective.label()));
  }

  public static String objective(FuzzyModel model) {
    return model.objectives().isEmpty() ? "objective" : name(model.objectives().get(0));
  }

  public static String size(FuzzyModel model) {
    return Phrases.count(model.variables().size(), "variable")
        + ", "
        + Phrases.count(model.constraints().size(), "row");
  }

  /** Returns the label that every simulated figure carries. */
  public static String method(Simulation simulation) {
    return "Simulation of "
        + (simulation.isExact()
            ? "all " + Phrases.count(simulation.draws(), "observation")
            : Phrases.count(simulation.draws(), "draw") + " with seed " + simulation.seed())
        + ". "
        + simulation.rule();
  }

  private static double round(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).doubleValue()
        : value;
  }

  /** Returns the objectives after the first at a plan, such as "waste = 3, hours = 40". */
  public static String furtherObjectives(Result result) {
    return result.objectives().stream()
        .skip(1)
        .map(objective -> name(objective.name()) + " = " + Numbers.rounded(objective.value()))
        .collect(Collectors.joining(", "));
  }
}
