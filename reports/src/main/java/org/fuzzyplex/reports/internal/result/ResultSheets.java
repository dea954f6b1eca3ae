package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fuzzyplex.model.Objective;
import org.fuzzyplex.model.Version;
import org.fuzzyplex.reports.internal.print.Wording;
import org.fuzzyplex.reports.internal.table.Field;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Sheets;
import org.fuzzyplex.result.ObjectiveResult;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;

/**
 * A result as a workbook: the outcome, the plan by its indices, and then every list. Several plans
 * are told apart by the same first columns on each sheet, Level and Plan.
 */
final class ResultSheets {
  /** No one pages through more, and the sheet of all variables has the rest. */
  private static final int MOST_FAMILIES = 250;

  private record Line<T>(Part part, T item) {}

  private final Result result;
  private final Iterable<Part> plans;
  private final Fields<Part> place;

  ResultSheets(Result result) {
    this.result = result;
    plans = Part.innermost(result);
    Fields<Part> both = Fields.<Part>of().add("level", Part::level).add("plan", Part::point);
    place = result.levels().isEmpty() ? both.without("level") : both;
  }

  List<Table<?>> all(String modelName, List<String> warnings) {
    boolean solved = Iterables.any(plans, plan -> !plan.result().variables().isEmpty());
    List<Family> families = solved ? Family.of(result.model()) : List.of();
    List<List<Object>> summary = new ArrayList<>();
    summary.add(List.of("Model", modelName));
    Fields<Result> outcome = outcome();
    Fields<Result> whole =
        outcome
            .add("level", Result::level)
            .addAll(ResultFields.CHOICES)
            .add("size", each -> Wording.size(each.model()));
    for (Field<Result> column : whole.table("", List.of(result)).sheetColumns()) {
      summary.add(List.of(column.heading(), column.getter().apply(result)));
    }
    summary.add(List.of("Version", Version.current()));
    warnings.forEach(warning -> summary.add(List.of("Warning", warning)));
    if (families.size() > MOST_FAMILIES) {
      summary.add(
          List.of(
              "Note",
              "The first " + MOST_FAMILIES + " indexed variables have sheets; Variables has all."));
    }
    if (Iterables.any(plans, plan -> !plan.result().sensitivity().isEmpty())) {
      summary.add(List.of("Note", SensitivityTables.note(result.model())));
    }

    List<Table<?>> sheets = new ArrayList<>();
    sheets.add(Table.of("Summary", List.of("Item", "Value"), summary));
    if (!result.levels().isEmpty() || GoalTables.isFront(result)) {
      sheets.add(sheet(result.levels().isEmpty() ? "Front" : "Levels", outcome, List::of));
    }
    Iterables.limit(families, MOST_FAMILIES).forEach(family -> sheets.add(family(family)));
    Section.ALL.forEach(section -> sheets.add(sheet(section)));
    return sheets;
  }

  private Fields<Result> outcome() {
    Fields<Result> fields = Fields.<Result>of().add("status", Result::status);
    List<Objective> objectives = result.model().objectives();
    for (int index = 0; index < objectives.size(); index++) {
      int priority = index;
      String name = objectives.get(index).name();
      fields =
          fields.addOptional(
              each -> each.objectives().stream().skip(priority).findFirst(),
              Fields.<ObjectiveResult>of()
                  .column(name, ObjectiveResult::value)
                  .column(name, each -> Optional.of(each.fuzzy()).filter(z -> !z.isCrisp())));
    }
    return fields
        .addAll(ResultFields.figuresOf(Iterables.transform(Part.all(result), Part::result)))
        .add("reason", ResultSummary::reason);
  }

  /**
   * Returns an indexed variable without its zeros: a grid for two indices, if it is crisp and fits.
   */
  private Table<?> family(Family family) {
    // The lists keep their sheets' names, which programs look for.
    boolean taken =
        Iterables.any(Section.ALL, list -> list.title().equalsIgnoreCase(family.name()));
    String title = family.name() + (taken ? " (indexed)" : "");
    BitSet across = new BitSet();
    boolean fuzzy = false;
    for (Part plan : plans) {
      for (Family.Value value : family.nonZero(plan.result())) {
        across.set(value.keys()[family.indices() - 1]);
        fuzzy |= value.variable().fuzzy().isPresent();
      }
    }
    if (across.isEmpty()) {
      return Table.of(title, List.of(family.name()), List.of(List.of("Zero throughout")));
    }
    if (family.indices() == 2 && !fuzzy && across.cardinality() < Sheets.MOST_COLUMNS - 2) {
      return sheet(
          title,
          family.grid(
              family.name(),
              0,
              across.stream().boxed().toList(),
              value -> value.map(VariableResult::value)),
          plan -> Family.gridLines(family.nonZero(plan), 0));
    }
    return sheet(
        title,
        family
            .keys(index -> family.indices() == 1 ? "Index" : "Index " + (index + 1))
            .addAll(Family.Value::variable, ResultFields.VARIABLE.pick("value"))
            .headed(family.name())
            .addAll(Family.Value::variable, ResultFields.VARIABLE.pick("fuzzy")),
        family::nonZero);
  }

  private <T> Table<?> sheet(Section<T> section) {
    return sheet(section.title(), section.fields(result), section.items());
  }

  private <T> Table<?> sheet(String title, Fields<T> fields, Function<Result, List<T>> items) {
    return Fields.<Line<T>>of()
        .addAll(Line::part, place)
        .addAll(Line::item, fields)
        .table(
            title,
            FluentIterable.from(plans)
                .transformAndConcat(
                    plan ->
                        Lists.transform(
                            items.apply(plan.result()), item -> new Line<>(plan, item))));
  }
}
