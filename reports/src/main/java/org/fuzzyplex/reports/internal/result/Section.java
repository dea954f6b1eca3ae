package org.fuzzyplex.reports.internal.result;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.reports.internal.table.Field;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.write.Page;
import org.fuzzyplex.result.Result;

/**
 * One of the lists that a result holds. An entry of {@link #ALL} puts it in every format.
 *
 * @param key its name in JSON, where its items stand by name
 * @param title its sheet in a workbook
 * @param kind what its lines are called in CSV
 * @param ownFields the first of which is the item's name
 * @param layout writes it on a page
 */
record Section<T>(
    String key,
    String title,
    String kind,
    Function<Result, List<T>> items,
    Function<FuzzyModel, Fields<T>> ownFields,
    BiConsumer<Result, Page> layout) {

  /** The lists, in the order in which every format has them. */
  static final List<Section<?>> ALL =
      List.of(
          new Section<>(
              "goals",
              "Goals",
              "goal",
              Result::goals,
              model -> ResultFields.goal(),
              GoalTables::goals),
          new Section<>(
              "repairedRows",
              "Repair",
              "repair",
              InfeasibilityTables::repairedRows,
              model -> ResultFields.repairedRow(),
              InfeasibilityTables::repair),
          plain(
              "reported", "Reported figures", "reported", Result::reported, ResultFields::reported),
          new Section<>(
              "variables",
              "Variables",
              "variable",
              Result::variables,
              model -> ResultFields.VARIABLE.addAll(WaitingVariables.fields(model)),
              VariableTables::write),
          new Section<>(
              "constraints",
              "Rows",
              "constraint",
              Result::constraints,
              model -> ResultFields.ROW,
              RowTables::write),
          new Section<>(
              "sensitivity",
              "Sensitivity",
              "estimate",
              Result::sensitivity,
              model -> ResultFields.sensitivity(),
              SensitivityTables::write),
          plain(
              "brokenRows",
              "Rows that break for all data",
              "broken_row",
              Result::brokenRows,
              () -> ResultFields.ROW_NAME),
          new Section<>(
              "conflict",
              "Conflict",
              "conflict",
              Result::conflict,
              model -> ResultFields.ROW_NAME,
              InfeasibilityTables::conflict),
          new Section<>(
              "conflictBounds",
              "Conflict bounds",
              "conflict_bound",
              Result::conflictBounds,
              model -> ResultFields.conflictBound(),
              // A page has them with the conflict's rows.
              (result, page) -> {}));

  /** Returns a list that a page shows as one table, with its first lines if it is long. */
  static <T> Section<T> plain(
      String key,
      String title,
      String kind,
      Function<Result, List<T>> items,
      Supplier<Fields<T>> fields) {
    return new Section<>(
        key,
        title,
        kind,
        items,
        model -> fields.get(),
        (result, page) -> {
          List<T> all = items.apply(result);
          if (!all.isEmpty()) {
            List<T> shown = page.first(all, ResultPage.LINES);
            page.table(
                new Names(result.model())
                    .describe(fields.get())
                    .table(title, shown)
                    .more(all.size() - shown.size(), "line"));
          }
        });
  }

  /** Returns the fields, with the labels and keys of a result's model. */
  Fields<T> fields(Result result) {
    return new Names(result.model()).describe(ownFields.apply(result.model()));
  }

  /** Returns the items by their names, or only the names if they have no other field. */
  Optional<?> json(Result result) {
    List<T> all = items.apply(result);
    List<Field<T>> named =
        all.isEmpty() ? List.of() : ownFields.apply(result.model()).in(Form.JSON);
    if (named.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        named.size() > 1
            ? fields(result).byName(all)
            : Lists.transform(all, named.get(0).getter()::apply));
  }
}
