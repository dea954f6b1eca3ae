package org.fuzzyplex.reports.internal.result;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fuzzyplex.reports.internal.table.Field;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Form;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.reports.internal.table.Table;
import org.fuzzyplex.reports.internal.write.Csv;
import org.fuzzyplex.result.Result;

/**
 * A result as one tidy table: a line for each objective, variable and row, in each of its parts.
 */
final class ResultCsv {
  private static final String COLUMNS =
      "kind,name,value,low,core_low,core_high,high,height,slack,dual,possibility,necessity,"
          + "worst_activity,level,status,method,ranking,constraint_ranking,solver";

  private static final String COMPROMISE_COLUMNS = ",compromise,point,membership,worst,best,weight";

  private static final Fields<Part> PLACE =
      Fields.<Part>of()
          .add("level", Part::level)
          .add("status", part -> part.result().status())
          .addAll(Part::result, ResultFields.CHOICES)
          .add("point", Part::point);

  /** A line that has only one number. */
  private record Line(String kind, String name, Object value) {}

  private static final Fields<Line> LINE =
      Fields.<Line>of().add("kind", Line::kind).add("name", Line::name).add("value", Line::value);

  private final Part part;
  private final Names names;
  private final Result result;
  private final List<Table<?>> tables = new ArrayList<>();

  private ResultCsv(Part part, Names names) {
    this.names = names;
    this.part = part;
    result = part.result();
  }

  static Csv of(Result result) {
    String columns = COLUMNS + (result.compromise().isPresent() ? COMPROMISE_COLUMNS : "");
    Names names = new Names(result.model());
    return new Csv(
        Splitter.on(',').splitToList(columns),
        Iterables.concat(
            Iterables.transform(Part.all(result), part -> new ResultCsv(part, names).tables())));
  }

  private List<Table<?>> tables() {
    add("objective", names.describe(ResultFields.OBJECTIVE), result.objectives());
    List<Line> figures = new ArrayList<>();
    for (Field<Result> figure : ResultFields.figuresOf(List.of(result)).in(Form.SHEET)) {
      Object value = figure.cell(result);
      if (value != null) {
        figures.add(new Line("figure", figure.csv(), value));
      }
    }
    add(LINE, figures);
    Section.ALL.forEach(this::add);
    if (part.isInnermost() && tables.isEmpty()) {
      add(LINE, List.of(new Line("status", result.reason().orElse(""), Optional.empty())));
    }
    return tables;
  }

  private <T> void add(Section<T> section) {
    Fields<T> fields = section.ownFields().apply(result.model());
    if (!section.key().equals("sensitivity")) {
      add(section.kind(), names.describe(fields), section.items().apply(result));
      return;
    }
    // Scripts expect an estimate's slope and its swing on a line each, as their values.
    for (String kind : List.of("slope", "swing")) {
      add(
          kind,
          names.describe(fields.pick("name", "estimate", kind).csv("value")),
          section.items().apply(result));
    }
  }

  private <T> void add(String kind, Fields<T> fields, List<T> items) {
    add(fields.add("kind", item -> kind), items);
  }

  private <T> void add(Fields<T> fields, List<T> items) {
    if (!items.isEmpty()) {
      Fields<T> placed =
          fields.columns(
              Lists.newArrayList(
                  Iterables.filter(PLACE.in(Form.SHEET), field -> field.cell(part) != null)),
              Field::csv,
              (item, field) -> field.getter().apply(part));
      tables.add(placed.table("", items));
    }
  }
}
