package org.fuzzyplex.internal.evaluate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.fuzzyplex.internal.context.ModelEntry;
import org.fuzzyplex.internal.context.ProgramSolver;
import org.fuzzyplex.internal.context.SolveContext;
import org.fuzzyplex.internal.crisp.CheckedAnswer;
import org.fuzzyplex.internal.crisp.CrispProgram;
import org.fuzzyplex.internal.numeric.Rounding;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Parameter;
import org.fuzzyplex.model.Quantity;
import org.fuzzyplex.number.FuzzyNumber;
import org.fuzzyplex.result.Sensitivity;

/**
 * Works out from the duals how the first objective's optimum moves with each uncertain quantity. By
 * the envelope theorem, its slope in a crisp cost is xⱼ, in a right side the dual yᵢ, and in a
 * coefficient −yᵢxⱼ. A quantity's slope is the sum of those over its entries, each times how far
 * the entry's crisp value moves with it.
 */
public final class Slopes {
  /** One quantity's slope. */
  public record Slope(String name, FuzzyNumber estimate, double slope) implements Sensitivity {
    @Override
    public double swing() {
      return slope == 0 ? 0 : Rounding.tidy(Math.abs(slope) * estimate.width());
    }

    @Override
    public String toString() {
      return name + ": slope " + Rounding.text(slope) + ", swing " + Rounding.text(swing());
    }
  }

  private final FuzzyModel model;
  private final Set<Parameter> quantities = new LinkedHashSet<>();
  private final List<ModelEntry> entries = new ArrayList<>();

  /** Finds the model's uncertain quantities: its fuzzy parameters, and then its literals. */
  public Slopes(FuzzyModel unnamed) {
    model = ModelEntry.withNamedLiterals(unnamed, Slopes::counts);
    unnamed.parameters().forEach(parameter -> quantities.addAll(ModelEntry.basesOf(parameter)));
    for (ModelEntry entry : ModelEntry.allOf(model)) {
      if (counts(entry) && entry.quantity().parameterCount() > 0) {
        entries.add(entry);
        quantities.addAll(ModelEntry.basesOf(entry.quantity()));
      }
    }
  }

  /** Returns the model with each uncertain quantity as a parameter. */
  public FuzzyModel model() {
    return model;
  }

  /** Returns those parameters. */
  public Set<Parameter> quantities() {
    return quantities;
  }

  /** Returns the quantities with these slopes, the largest swing first. */
  public List<Sensitivity> bySwing(Map<Parameter, Double> slopes) {
    List<Sensitivity> all = new ArrayList<>();
    quantities.forEach(
        each -> all.add(new Slope(each.name(), each.value(), slopes.getOrDefault(each, 0.0))));
    all.sort(Comparator.comparingDouble(Sensitivity::swing).reversed());
    return all;
  }

  /**
   * Returns the sensitivities of an optimum, or none if the duals do not give them.
   *
   * @param ranked which rows were ranked; the others were read at points of their numbers
   */
  List<Sensitivity> of(
      SolveContext context,
      Predicate<Constraint> ranked,
      CrispProgram program,
      CheckedAnswer answer) {
    Predicate<ModelEntry> atPoint =
        entry -> entry.isInRow() && !ranked.test(model.constraints().get(entry.index()));
    // Which corner of its factors a product was read at is not known here.
    if (entries.stream()
        .anyMatch(entry -> ModelEntry.hasProduct(entry.quantity()) && atPoint.test(entry))) {
      return List.of();
    }
    ToDoubleBiFunction<ModelEntry, Parameter> gain =
        (entry, base) ->
            atPoint.test(entry)
                ? slope(entry.quantity(), base, each -> each.value().mode())
                : (entry.isInRow() ? context.ranks().forRows() : context.ranks().forObjectives())
                    .slope(entry.quantity(), base);
    return at(context.solver(), program, answer, gain).map(this::bySwing).orElse(List.of());
  }

  /**
   * Returns the slope of each quantity, if the answer is an optimum for which duals can be had.
   *
   * @param gain how far an entry's crisp value moves with one of its quantities
   */
  public Optional<Map<Parameter, Double>> at(
      ProgramSolver solver,
      CrispProgram program,
      CheckedAnswer answer,
      ToDoubleBiFunction<ModelEntry, Parameter> gain) {
    return Marginals.duals(solver, program, answer)
        .map(duals -> sum(program, answer.values(), duals, gain));
  }

  /** Returns an entry's derivative by one parameter, where each takes the given value. */
  public static double slope(Quantity entry, Parameter base, ToDoubleFunction<Parameter> point) {
    double sum = 0;
    for (int index = 0; index < entry.parameterCount(); index++) {
      sum += entry.factor(index) * entry.parameter(index).slope(base, point);
    }
    return sum;
  }

  private Map<Parameter, Double> sum(
      CrispProgram program,
      double[] plan,
      double[] duals,
      ToDoubleBiFunction<ModelEntry, Parameter> gain) {
    // Raising a lower bound can only worsen the optimum, so a dual's sign tells which end binds.
    double[] ofLower = new double[model.constraints().size()];
    double[] ofUpper = new double[ofLower.length];
    for (int row = 0; row < program.linear().rowCount(); row++) {
      if (program.owner(row) != CrispProgram.NO_OWNER) {
        boolean worsens = program.linear().sense().sign() * duals[row] > 0;
        (worsens ? ofLower : ofUpper)[program.owner(row)] += duals[row];
      }
    }
    Map<Parameter, Double> sums = new HashMap<>();
    Map<Parameter, Double> sizes = new HashMap<>();
    for (ModelEntry entry : entries) {
      int row = entry.index();
      double price =
          switch (entry.side()) {
            case OBJECTIVE -> 1;
            case LEFT -> -(ofLower[row] + ofUpper[row]);
            case RIGHT ->
                ofUpper[row]
                    + (model.constraints().get(row).floor().isPresent() ? 0 : ofLower[row]);
            case LOWER_END -> ofLower[row];
          };
      double weight =
          entry.variable() == ModelEntry.CONSTANT ? price : price * plan[entry.variable()];
      for (Parameter base :
          weight == 0 ? Set.<Parameter>of() : ModelEntry.basesOf(entry.quantity())) {
        double part = weight * gain.applyAsDouble(entry, base);
        sums.merge(base, part, Double::sum);
        sizes.merge(base, Math.abs(part), Double::sum);
      }
    }
    sums.replaceAll((base, sum) -> Rounding.tidySum(sum, sizes.getOrDefault(base, 0.0)));
    return sums;
  }

  private static boolean counts(ModelEntry entry) {
    return entry.isInRow() || entry.index() == 0;
  }
}
