package org.fuzzyplex.internal.lp;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.Expression;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.ModelBuilder;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Sum;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.number.FuzzyNumber;

/** Restates a crisp model for other tools: all terms on the left, and names that they can read. */
public final class PortableModel {
  /** GLPK and CPLEX take 255 characters, and a respelt name may need a number at its end. */
  private static final int LONGEST_NAME = 240;

  private final boolean mps;

  private PortableModel(boolean mps) {
    this.mps = mps;
  }

  public static FuzzyModel of(FuzzyModel model, boolean mps) {
    PortableModel portable = new PortableModel(mps);
    portable.requireCrisp(model);
    return portable.restate(model);
  }

  private FuzzyModel restate(FuzzyModel model) {
    ModelBuilder builder = FuzzyModel.builder();
    List<String> columns = respell(ModelCopies.names(model.variables()));
    for (int index = 0; index < columns.size(); index++) {
      ModelCopies.copy(model.variables().get(index), columns.get(index), builder);
    }
    List<String> given = new ArrayList<>();
    model.objectives().forEach(objective -> given.add(objective.name()));
    model.constraints().forEach(row -> given.add(row.name()));
    List<String> rows = respell(given);
    int next = 0;
    for (Objective objective : model.objectives()) {
      Sum terms = ModelCopies.terms(objective.expression(), columns);
      builder.objective(
          rows.get(next++), objective.sense(), terms.plus(objective.expression().constant()));
    }
    for (Constraint row : model.constraints()) {
      ModelCopies.addWithLimitsOf(
          row, rows.get(next++), ModelCopies.terms(row.terms(), columns), builder);
    }
    return builder.build();
  }

  private void requireCrisp(FuzzyModel model) {
    if (model.objectives().size() > 1) {
      throw new InputException(
          (mps ? ".mps" : ".lp")
              + " cannot hold more than one objective; choose one with --objective NAME, or write"
              + " the model as .flp");
    }
    if (model.has(Variable.Kind.FUZZY)) {
      throw refusal("fuzzy variables");
    }
    for (Objective objective : model.objectives()) {
      if (!isPlain(objective.expression())) {
        throw refusal("the fuzzy numbers of " + Excerpts.of(objective.name()));
      }
    }
    for (Constraint row : model.constraints()) {
      boolean plain =
          isPlain(row.left())
              && isPlain(row.right())
              && row.floor().map(PortableModel::isPlain).orElse(true);
      if (!plain || row.tolerance().isPresent()) {
        String part = plain ? "the tolerance of " : "the fuzzy numbers of ";
        throw refusal(part + Excerpts.of(row.name()));
      }
      if (mps && row.floor().isPresent() && row.floor().get().a() > row.right().constant().a()) {
        throw refusal("the range " + Excerpts.of(row.name()) + ", whose ends are crossed");
      }
    }
  }

  private static boolean isPlain(Expression sum) {
    for (int term = 0; term < sum.size(); term++) {
      if (!isPlain(sum.coefficient(term))) {
        return false;
      }
    }
    return isPlain(sum.constant());
  }

  /** A single value with a height is crisp, yet prints as a literal. */
  private static boolean isPlain(FuzzyNumber number) {
    return number.equals(FuzzyNumber.crisp(number.a()));
  }

  private InputException refusal(String part) {
    return new InputException(
        (mps ? ".mps" : ".lp") + " cannot hold " + part + "; write the model as .flp");
  }

  /** Keeps every name that is safe, and gives each of the others a safe one of its own. */
  private List<String> respell(List<String> names) {
    Set<String> taken = new HashSet<>(names);
    Multiset<String> uses = HashMultiset.create();
    List<String> safe = new ArrayList<>(names.size());
    for (String name : names) {
      String stem = isSafe(name) ? name : stem(name);
      String candidate = stem;
      while (!stem.equals(name) && !taken.add(candidate)) {
        candidate = stem + "_" + (uses.add(stem, 1) + 2);
      }
      safe.add(candidate);
    }
    return safe;
  }

  private boolean isSafe(String name) {
    if (name.isEmpty() || name.length() > LONGEST_NAME) {
      return false;
    }
    for (int index = 0; index < name.length(); index++) {
      if (!isSafe(name, index)) {
        return false;
      }
    }
    return mps
        ? "$*".indexOf(name.charAt(0)) < 0 && !name.replace("'", "").equalsIgnoreCase("MARKER")
        : LpNames.isBare(name) && name.charAt(0) != '~' && !startsLikeNumber(name);
  }

  /** HiGHS reads the start of inflow as infinity, and that of nanny as NaN. */
  private static boolean startsLikeNumber(String name) {
    return name.regionMatches(true, 0, "inf", 0, 3) || name.regionMatches(true, 0, "nan", 0, 3);
  }

  /** In LP, GLPK refuses square brackets, HiGHS a slash, and CBC a slash or a bar. */
  private boolean isSafe(String name, int index) {
    char character = name.charAt(index);
    return mps
        ? LpNames.isVisible(name, index)
        : character < 0x80 && LpNames.continues(character) && "[]/|".indexOf(character) < 0;
  }

  /** Drops accents, makes brackets round, and puts one underscore for each run of the rest. */
  private String stem(String name) {
    String plain =
        mps
            ? name
            : Normalizer.normalize(name, Normalizer.Form.NFD)
                .replace("ß", "ss")
                .replace('[', '(')
                .replace(']', ')');
    StringBuilder stem = new StringBuilder();
    boolean inRun = false;
    for (int index = 0; index < plain.length() && stem.length() < LONGEST_NAME - 1; index++) {
      if (isSafe(plain, index) && !Character.isSurrogate(plain.charAt(index))) {
        stem.append(plain.charAt(index));
        inRun = false;
      } else if (!inRun && Character.getType(plain.charAt(index)) != Character.NON_SPACING_MARK) {
        stem.append('_');
        inRun = true;
      }
    }
    for (String candidate : List.of(stem.toString(), "_" + stem)) {
      if (isSafe(candidate)) {
        return candidate;
      }
    }
    return "x_" + stem.toString().replaceAll("\\W", "_").substring(0, Math.min(stem.length(), 200));
  }
}
