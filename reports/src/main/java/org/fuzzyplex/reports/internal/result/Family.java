package org.fuzzyplex.reports.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Grid;
import org.fuzzyplex.model.IndexedName;
import org.fuzzyplex.reports.internal.print.Numbers;
import org.fuzzyplex.reports.internal.table.Cells;
import org.fuzzyplex.reports.internal.table.Fields;
import org.fuzzyplex.reports.internal.table.Names;
import org.fuzzyplex.result.Result;
import org.fuzzyplex.result.VariableResult;

/** An indexed variable: all the variables of a model with one name and one count of keys. */
final class Family {
  /**
   * One variable of a family at a plan.
   *
   * @param place its place in the model
   * @param keys its place among the {@link Family#labels} of each index
   */
  record Value(int place, int[] keys, VariableResult variable) {}

  /** One line of a grid: its key, and its variables by the keys of their columns. */
  record GridLine(int key, Map<Integer, VariableResult> cells) {}

  private record Member(int variable, int[] keys) {}

  private final String name;
  private final List<Map<Object, Integer>> placeOfKey = new ArrayList<>();
  private final List<List<String>> labels = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();

  private Family(String name, int indices, Optional<Grid> grid) {
    this.name = name;
    for (int index = 0; index < indices; index++) {
      placeOfKey.add(new LinkedHashMap<>());
      labels.add(new ArrayList<>());
    }
    if (indices == 2 && grid.isPresent()) {
      // A grid keeps the order of its columns, though its first line may lack some.
      grid.get().columns().forEach(column -> place(1, column));
    }
  }

  /** Returns a model's families in its own order. The cells of a model that is a grid make one. */
  static List<Family> of(FuzzyModel model) {
    Names names = new Names(model);
    Map<String, Family> families = new LinkedHashMap<>();
    for (int variable = 0; variable < model.variables().size(); variable++) {
      IndexedName parts = names.indexed(model.variables().get(variable).name()).orElse(null);
      if (parts != null) {
        int indices = parts.keys().size();
        families
            .computeIfAbsent(
                parts.family() + "[" + indices,
                key -> new Family(parts.family(), indices, model.grid()))
            .add(variable, parts.keys());
      }
    }
    return List.copyOf(families.values());
  }

  /** Returns the variables of a plan that are in none of these families. */
  static List<VariableResult> others(List<Family> families, Result plan) {
    if (families.isEmpty()) {
      return plan.variables();
    }
    boolean[] indexed = new boolean[plan.model().variables().size()];
    families.forEach(family -> family.members.forEach(member -> indexed[member.variable] = true));
    List<VariableResult> variables = plan.variables();
    List<VariableResult> others = new ArrayList<>();
    for (int variable = 0; variable < variables.size(); variable++) {
      if (!indexed[variable]) {
        others.add(variables.get(variable));
      }
    }
    return others;
  }

  /** Returns whether a variable is zero but for rounding, over all of its support. */
  static boolean isZero(VariableResult variable) {
    return Numbers.isNoise(variable.value())
        && (variable.fuzzy().isEmpty() || Numbers.isNoise(variable.fuzzy().get().width()));
  }

  /** Returns the name without its keys. */
  String name() {
    return name;
  }

  /** Returns the count of keys that each member has. */
  int indices() {
    return labels.size();
  }

  /** Returns the keys of one index, in the order of their first mention. */
  List<String> labels(int index) {
    return labels.get(index);
  }

  /** Returns a column for the keys of each index. */
  Fields<Value> keys(IntFunction<String> heading) {
    return Fields.<Value>of()
        .columns(
            IntStream.range(0, indices()).boxed().toList(),
            heading::apply,
            (value, index) -> labels(index).get(value.keys[index]));
  }

  /** Returns the columns of a grid: the keys of the index that runs down, and then these others. */
  Fields<GridLine> grid(
      String corner, int down, List<Integer> across, Function<Optional<VariableResult>, ?> cell) {
    return Fields.<GridLine>of()
        .column(corner, line -> labels(down).get(line.key))
        .columns(
            across,
            labels(1 - down)::get,
            (line, key) -> cell.apply(Optional.ofNullable(line.cells.get(key))));
  }

  /** Sorts values of two indices into the lines of a grid. */
  static List<GridLine> gridLines(List<Value> values, int down) {
    Map<Integer, GridLine> lines = new TreeMap<>();
    for (Value value : values) {
      lines
          .computeIfAbsent(value.keys[down], key -> new GridLine(key, new HashMap<>()))
          .cells
          .put(value.keys[1 - down], value.variable);
    }
    return List.copyOf(lines.values());
  }

  /** Returns the variables that are not zero in a result; none if it has no plan. */
  List<Value> nonZero(Result result) {
    List<VariableResult> variables = result.variables();
    return (variables.isEmpty() ? Stream.<Member>empty() : members.stream())
        .map(member -> new Value(member.variable, member.keys, variables.get(member.variable)))
        .filter(value -> !isZero(value.variable))
        .toList();
  }

  /** Returns a variable's fuzzy value if it has one, and otherwise its crisp one. */
  static String shown(VariableResult variable) {
    return Cells.shown(variable.fuzzy().isPresent() ? variable.fuzzy() : variable.value());
  }

  private void add(int variable, List<Object> keys) {
    int[] places = new int[keys.size()];
    Arrays.setAll(places, index -> place(index, keys.get(index)));
    members.add(new Member(variable, places));
  }

  private int place(int index, Object key) {
    List<String> known = labels.get(index);
    int place = placeOfKey.get(index).computeIfAbsent(key, first -> known.size());
    if (place == known.size()) {
      known.add(key instanceof Double number ? Numbers.exact(number) : key.toString());
    }
    return place;
  }
}
