package org.fuzzyplex.reports.internal.table;

import com.google.common.base.CaseFormat;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * The fields of one kind of record, each named once for every format. Immutable.
 *
 * <pre>{@code
 * Fields.<GoalResult>of()
 *     .add("name", GoalResult::name).headed("Goal")
 *     .add("membership", GoalResult::membership).rounded(Numbers::degree);
 * }</pre>
 *
 * <p>The methods {@link #headed}, {@link #csv}, {@link #rounded}, {@link #shown} and {@link #only}
 * change the field that was added last. JSON leaves out a blank cell, and a table leaves out a
 * column of them, so a field need not apply to every result.
 */
public final class Fields<T> {
  private final List<Field<T>> all;

  private Fields(List<Field<T>> all) {
    this.all = all;
  }

  public static <T> Fields<T> of() {
    return new Fields<>(List.of());
  }

  /** Adds a field. The key {@code reducedCost} gives "Reduced cost" and {@code reduced_cost}. */
  public Fields<T> add(String key, Function<T, ?> getter) {
    String csv = CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, key);
    String heading = Character.toUpperCase(csv.charAt(0)) + csv.substring(1).replace('_', ' ');
    return plus(List.of(Field.of(key, heading, csv, getter)));
  }

  /** Adds a field whose name is the same in every format, such as one from the user's model. */
  public Fields<T> column(String name, Function<T, ?> getter) {
    return plus(List.of(Field.of(name, name, name, getter)));
  }

  /** Adds a {@link #column} for each of some things, such as the plans of a comparison. */
  public <K> Fields<T> columns(
      Iterable<K> things, Function<K, String> name, BiFunction<T, K, ?> getter) {
    List<Field<T>> added = new ArrayList<>();
    for (K thing : things) {
      String heading = name.apply(thing);
      added.add(Field.of(heading, heading, heading, item -> getter.apply(item, thing)));
    }
    return plus(added);
  }

  /** Adds a field that only JSON has, such as one that holds further {@link Records}. */
  public Fields<T> json(String key, Function<T, ?> getter) {
    return add(key, getter).only(Form.JSON);
  }

  public Fields<T> addAll(Fields<T> others) {
    return plus(others.all);
  }

  /** Adds the fields of a part of the record. */
  public <P> Fields<T> addAll(Function<T, P> part, Fields<P> ofPart) {
    return addOptional(item -> Optional.of(part.apply(item)), ofPart);
  }

  /** Adds the fields of a part that a record may lack. They are then blank. */
  public <P> Fields<T> addOptional(Function<T, Optional<P>> part, Fields<P> ofPart) {
    return plus(Lists.transform(ofPart.all, field -> field.within(part)));
  }

  /** Gives the last field another heading. */
  public Fields<T> headed(String heading) {
    Field<T> f = last();
    return withLast(new Field<>(f.key(), heading, f.csv(), f.getter(), f.shown(), f.forms()));
  }

  /** Gives the last field another name in CSV. With "", its parts go by their own names. */
  public Fields<T> csv(String name) {
    Field<T> f = last();
    return withLast(new Field<>(f.key(), f.heading(), name, f.getter(), f.shown(), f.forms()));
  }

  /** Says how a page shows the last field. */
  public Fields<T> shown(Function<T, String> shown) {
    Field<T> f = last();
    return withLast(new Field<>(f.key(), f.heading(), f.csv(), f.getter(), shown, f.forms()));
  }

  /** Says how a page rounds the last field, which is a number. */
  public Fields<T> rounded(DoubleFunction<String> rounding) {
    Field<T> field = last();
    return shown(item -> field.cell(item) instanceof Double value ? rounding.apply(value) : "");
  }

  /** Keeps the last field out of the other forms. */
  public Fields<T> only(Form form, Form... further) {
    Field<T> f = last();
    Set<Form> forms = EnumSet.of(form, further);
    return withLast(new Field<>(f.key(), f.heading(), f.csv(), f.getter(), f.shown(), forms));
  }

  /** Returns the fields with these keys, in this order. */
  public Fields<T> pick(String... keys) {
    return Fields.<T>of().plus(Lists.transform(List.of(keys), this::get));
  }

  /** Returns all fields but those with these keys. */
  public Fields<T> without(String... keys) {
    List<Field<T>> rest = new ArrayList<>(all);
    rest.removeIf(field -> List.of(keys).contains(field.key()));
    return new Fields<>(rest);
  }

  /** Returns the fields that stand in a form. */
  public List<Field<T>> in(Form form) {
    return ImmutableList.copyOf(Iterables.filter(all, field -> field.forms().contains(form)));
  }

  /** Returns a table with a line for each item. The items may be walked several times. */
  public Table<T> table(String title, Iterable<T> items) {
    return new Table<>(title, this, items, "");
  }

  /** Returns each field's heading and its cell as a page shows it, unless that is blank. */
  public List<List<String>> pairs(T item) {
    List<List<String>> pairs = new ArrayList<>();
    for (Field<T> field : in(Form.PAGE)) {
      String cell = field.shown().apply(item);
      if (!cell.isEmpty()) {
        pairs.add(List.of(field.heading(), cell));
      }
    }
    return pairs;
  }

  /** Returns an item as a JSON object. */
  public Records.One<T> object(T item) {
    return new Records.One<>(in(Form.JSON), item);
  }

  /** Returns items as a JSON array of objects. */
  public Records.Many<T> array(Iterable<T> items) {
    return new Records.Many<>(in(Form.JSON), items, false);
  }

  /** Returns items as a JSON object, in which each stands under the value of its first field. */
  public Records.Many<T> byName(Iterable<T> items) {
    return new Records.Many<>(in(Form.JSON), items, true);
  }

  private Field<T> get(String key) {
    return Iterables.tryFind(all, field -> field.key().equals(key)).get();
  }

  private Field<T> last() {
    return all.get(all.size() - 1);
  }

  private Fields<T> withLast(Field<T> field) {
    return new Fields<>(all.subList(0, all.size() - 1)).plus(List.of(field));
  }

  private Fields<T> plus(List<Field<T>> added) {
    return new Fields<>(ImmutableList.<Field<T>>builder().addAll(all).addAll(added).build());
  }
}
