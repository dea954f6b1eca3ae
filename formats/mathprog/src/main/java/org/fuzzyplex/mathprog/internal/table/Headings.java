package org.fuzzyplex.mathprog.internal.table;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.tables.internal.sheet.Cell;
import org.fuzzyplex.tables.internal.sheet.Line;
import org.fuzzyplex.tables.internal.sheet.PointHeading;
import org.fuzzyplex.tables.internal.sheet.PointHeading.Point;
import org.jspecify.annotations.Nullable;

/** Finds the sets and parameters that cells name, however a person has dressed the name. */
final class Headings {
  private final Data data;
  private final Map<String, List<Entity>> byPlainName = new HashMap<>();

  Headings(Data data) {
    this.data = data;
    for (Statement.Declaration declaration : data.model().declarations().values()) {
      Entity entity = declaration.entity();
      byPlainName.computeIfAbsent(plain(entity.name()), name -> new ArrayList<>()).add(entity);
    }
  }

  /**
   * Returns headings that can name no other parameter than this one, or the margins of its grid.
   */
  Headings narrowedTo(Entity held) {
    Headings narrowed = new Headings(data);
    narrowed
        .byPlainName
        .values()
        .forEach(
            entities ->
                entities.removeIf(
                    entity ->
                        entity.kind() == Entity.Kind.PARAMETER
                            && !entity.equals(held)
                            && entity.arity() >= held.arity()));
    return narrowed;
  }

  /** Returns a heading without its unit in brackets, as in "price (EUR/t)", or a closing colon. */
  static String bare(String heading) {
    int unit = CharMatcher.anyOf("([").indexIn(heading);
    return CharMatcher.anyOf(" :")
        .trimTrailingFrom(unit > 0 ? heading.substring(0, unit) : heading);
  }

  /** Returns a name without its case and its spaces, so that "Unit cost" is unit_cost. */
  static String plain(String name) {
    return CharMatcher.anyOf(" _-").removeFrom(name).toLowerCase(Locale.ROOT);
  }

  /** Returns the entity with exactly this name, or else the only one that is plainly the same. */
  @Nullable Entity find(String heading, Entity.Kind kind) {
    String name = bare(heading);
    List<Entity> alike = new ArrayList<>();
    for (Entity entity : byPlainName.getOrDefault(plain(name), List.of())) {
      if (entity.kind() == kind && entity.name().equals(name)) {
        return entity;
      }
      if (entity.kind() == kind) {
        alike.add(entity);
      }
    }
    return alike.size() == 1 ? alike.get(0) : null;
  }

  /** Returns the parameter that a heading names, by itself or as in {@code price_low}. */
  @Nullable Entity parameterOfColumn(Cell heading) {
    Entity whole = find(heading.text(), Entity.Kind.PARAMETER);
    PointHeading point = whole == null ? PointHeading.of(heading) : null;
    return point == null ? whole : find(point.stem(), Entity.Kind.PARAMETER);
  }

  /** Returns the parameter without an index that a cell names, or null. */
  @Nullable Entity scalar(Cell label) {
    Entity parameter = label.looksNumeric() ? null : find(label.text(), Entity.Kind.PARAMETER);
    return parameter != null && parameter.arity() == 0 ? parameter : null;
  }

  /**
   * Returns the headings that name points of triangles. Most of the words need the other two beside
   * them, since "time (min)" has a unit, and "max stock" may be a figure of its own.
   */
  Map<Cell, PointHeading> points(Line header) {
    Map<Cell, PointHeading> points = new HashMap<>();
    SetMultimap<String, Point> byStem = HashMultimap.create();
    for (Cell heading : header.cells()) {
      PointHeading point = PointHeading.of(heading);
      Entity whole = find(heading.text(), Entity.Kind.PARAMETER);
      if (point != null
          && (whole == null || whole.equals(find(point.stem(), Entity.Kind.PARAMETER)))) {
        points.put(heading, point);
        byStem.put(plain(bare(point.stem())), point.point());
      }
    }
    points
        .values()
        .removeIf(
            point ->
                byStem.get(plain(bare(point.stem()))).size() < Point.values().length
                    && !(point.word().equalsIgnoreCase(point.point().name())
                        && find(point.stem(), Entity.Kind.PARAMETER) != null));
    return points;
  }

  /** Returns the parameters that take data. */
  List<Entity> parameters() {
    return data.model().declarations().values().stream()
        .map(Statement.Declaration::entity)
        .filter(entity -> entity.kind() == Entity.Kind.PARAMETER && !data.isComputed(entity))
        .toList();
  }

  /** Returns "; did you mean X?" for the nearest of the parameters that take data, or "". */
  String hint(Cell heading, Predicate<Entity> eligible) {
    PointHeading point = PointHeading.of(heading);
    String typed = bare(point == null ? heading.text() : point.stem());
    // Any two short names are near one another.
    return Suggestions.hint(
        typed,
        parameters().stream()
            .filter(eligible)
            .map(Entity::name)
            .filter(name -> Math.min(name.length(), typed.length()) >= 4)
            .toList());
  }
}
