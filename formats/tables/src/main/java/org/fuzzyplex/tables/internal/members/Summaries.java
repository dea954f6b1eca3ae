package org.fuzzyplex.tables.internal.members;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fuzzyplex.tables.internal.members.Run.Aggregate;
import org.fuzzyplex.tables.internal.members.Run.Match;
import org.jspecify.annotations.Nullable;

/**
 * Finds the strips that sum up others, walking a table in one direction.
 *
 * <p>A formula that reads a whole run of strips settles it. So does a word such as Total where the
 * numbers bear it out. Otherwise the numbers are weighed: the less likely their agreement is by
 * chance, and the more the strip's place and label are those of a summary, the less a member can be
 * assumed. Between the two certainties lies a doubt, which only the user can settle.
 */
final class Summaries {
  /** From this weight, in bits, a strip is a summary. */
  private static final double CERTAIN = 24;

  /** From this weight it is in doubt. */
  private static final double DOUBTFUL = 12;

  /**
   * What is added for a sum or an average at the table's end, or a subtotal of several positions.
   */
  private static final double USUAL = 6;

  /** What is added for a label that stands out, or a gap before it. */
  private static final double SET_APART = 6;

  /**
   * What is added for a second and a third position that agree, and taken off for a plain label.
   */
  private static final double REPEATED = 3;

  /** The most summaries that follow one another, and the longest group that is looked ahead to. */
  private static final int LONGEST_FOOT = 5;

  private static final int LONGEST_GROUP = 100;

  private static final List<Aggregate> SUM = List.of(Aggregate.SUM);
  private static final List<Aggregate> SUM_OR_MEAN = List.of(Aggregate.SUM, Aggregate.MEAN);
  private static final List<Aggregate> ANY = List.of(Aggregate.values());

  private final Members members;
  private final Labels labels;
  private final List<Strip> strips;
  private final boolean forwards;
  private final List<Strip> found = new ArrayList<>();
  private final Run all;
  private boolean othersAreFull = true;
  private Run sinceSummary;
  private Run sinceBreak;

  private Summaries(Members members, Labels labels, List<Strip> strips, boolean forwards) {
    this.members = members;
    this.labels = labels;
    this.strips = strips;
    this.forwards = forwards;
    all = emptyRun();
    sinceSummary = emptyRun();
    sinceBreak = emptyRun();
  }

  /** Returns the strips without those that sum up the ones after them, or before them. */
  static List<Strip> remove(Members members, Labels labels, List<Strip> strips) {
    if (strips.isEmpty()) {
      return strips;
    }
    List<Strip> rest = new Summaries(members, labels, Lists.reverse(strips), false).walk();
    return new Summaries(members, labels, Lists.reverse(rest), true).walk();
  }

  private List<Strip> walk() {
    List<Strip> kept = new ArrayList<>();
    for (int at = 0; at < strips.size(); at++) {
      Strip strip = strips.get(at);
      String reason = strip.hasNumbers() && !members.isKnown(strip) ? reason(at) : null;
      if (reason != null) {
        members.leaveOut(strip, reason);
        found.add(strip);
        sinceSummary = emptyRun();
        sinceBreak = emptyRun();
        continue;
      }
      kept.add(strip);
      if (!strip.hasNumbers() || (forwards && strip.afterGap())) {
        sinceBreak = emptyRun();
      }
      if (strip.hasNumbers()) {
        othersAreFull &= strip.isFull();
        runs().forEach(run -> run.add(strip));
      }
    }
    return kept;
  }

  /** Returns why a strip is a summary, or null if it is not certainly one. */
  private @Nullable String reason(int at) {
    Strip strip = strips.get(at);
    if (labels.isInSeries(strip)) {
      return null;
    }
    boolean named = strip.namesSummary();
    Predicate<Strip> reads = strip.reads(members.sheet);
    for (Run run : runs()) {
      if (run.strips.size() > (named ? 0 : 1) && run.strips.stream().allMatch(reads)) {
        return "its formulas read the others";
      }
    }
    if (!found.isEmpty() && reads.test(found.get(found.size() - 1))) {
      return "its formulas read a summary";
    }
    if (forwards && isInFoot(at) && all.strips.stream().filter(reads).count() > 1) {
      members.doubt(strip, "its formulas read several others");
    }
    for (Run run : runs()) {
      if (named && (forwards || run.strips.size() > 1) && run.isTotalledBy(strip)) {
        return "it sums up the others";
      }
      Match match = run.match(strip, !forwards ? SUM : isInFoot(at) ? ANY : SUM_OR_MEAN);
      if (match != null) {
        String reason = "it holds the " + match.aggregate().plural + " of the others";
        double weight = weight(at, match);
        boolean borneOut =
            named && (match.coincidences() > 1 || !Labels.isAlsoAName(strip.label()));
        if (borneOut || (weight >= CERTAIN && isUsual(match))) {
          return reason;
        }
        if (weight >= DOUBTFUL) {
          members.doubt(strip, reason);
        }
      }
    }
    return null;
  }

  private double weight(int at, Match match) {
    Strip strip = strips.get(at);
    boolean plain =
        labels.isPlain(strip.label())
            && !(match.coincidences() > 1 && labels.isOnlyPhrase(strip.label()));
    double weight =
        match.bits() + (plain ? -REPEATED : REPEATED * Math.min(match.coincidences() - 1, 2));
    if (!forwards && !labels.standsOut(strip.label())) {
      // The first of three strips is also the sum of the others if the last is a difference.
      return all.strips.size() > 2 ? Math.min(weight, DOUBTFUL) : 0;
    }
    boolean hasHoles = !strip.isFull() && othersAreFull && isInFoot(at);
    if (labels.standsOut(strip.label()) || (forwards && (strip.afterGap() || hasHoles))) {
      weight += SET_APART;
    }

    double foot = forwards && isInFoot(at) ? bitsOfFoot(at) : Double.NaN;
    if (!Double.isNaN(foot)) {
      return weight + foot + (isUsual(match) ? USUAL : 0);
    }
    if (match.aggregate() == Aggregate.SUM) {
      return weight + bitsOfNextGroup(at) + (match.coincidences() > 1 ? USUAL : 0);
    }
    // A member may lie midway between others by design, so among them an average is never certain.
    return match.aggregate() == Aggregate.MEAN && match.coincidences() > 2
        ? Math.min(weight, DOUBTFUL)
        : 0;
  }

  /** Adds up the evidence of the strips after this one, or gives NaN if one sums up nothing. */
  private double bitsOfFoot(int at) {
    double bits = 0;
    for (Strip later : strips.subList(at + 1, strips.size())) {
      Match match = all.match(later, ANY);
      if (match == null && later.hasNumbers() && !later.namesSummary()) {
        return Double.NaN;
      }
      bits += match == null || !isUsual(match) ? 0 : match.bits();
    }
    return bits;
  }

  /** One subtotal makes another likely, before it or after it. */
  private double bitsOfNextGroup(int at) {
    Run group = emptyRun();
    for (Strip later : strips.subList(at + 1, Math.min(strips.size(), at + LONGEST_GROUP))) {
      Match match = group.match(later, SUM);
      if (match != null) {
        return match.bits() + REPEATED;
      }
      group.add(later);
    }
    return found.isEmpty() ? 0 : USUAL;
  }

  private static boolean isUsual(Match match) {
    return match.aggregate().hasSums() || match.aggregate() == Aggregate.MEAN;
  }

  private boolean isInFoot(int at) {
    return at >= strips.size() - LONGEST_FOOT;
  }

  private List<Run> runs() {
    return List.of(all, sinceSummary, sinceBreak);
  }

  private Run emptyRun() {
    return new Run(strips.get(0).sample().length);
  }
}
