package org.fuzzyplex.mathprog.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.value.Amount;
import org.fuzzyplex.model.Change;
import org.fuzzyplex.model.IndexedName;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/** The user's changes to a model's parameters, each resolved to a parameter or to one element. */
public final class ParameterChanges {
  /** One change, which is also the place that its errors name. */
  public static final class Target implements Place {
    private final Change change;
    private final int @Nullable [] key;
    private boolean metCrisp;
    private boolean metFuzzy;

    private Target(Change change, int @Nullable [] key) {
      this.change = change;
      this.key = key;
    }

    /** Returns the subscripts of its element, or null if it is for all. */
    public int @Nullable [] key() {
      return key;
    }

    /** Returns whether it starts from the value that the element would have had. */
    public boolean needsValue() {
      return change.needsValue();
    }

    /** Returns whether it is for the element at an offset of the frame. */
    public boolean covers(int[] frame, int offset) {
      return key == null || Arrays.equals(key, 0, key.length, frame, offset, offset + key.length);
    }

    /** Returns what a value becomes. */
    public Amount apply(Amount old) {
      metCrisp |= old.isCrisp();
      metFuzzy |= !old.isCrisp();
      return old.isInfinite() && needsValue() ? old : Amount.of(change.apply(old.quantity()));
    }

    @Override
    public InputException error(String cause) {
      return new InputException(change + ": " + cause);
    }

    @Override
    public String toString() {
      return change.toString();
    }
  }

  private final Data data;
  private final Map<Entity, List<Target>> targets = new LinkedHashMap<>();

  ParameterChanges(Data data) {
    this.data = data;
  }

  /** Adds a change, which must name a numeric parameter or one of its elements. */
  public void add(Change change) {
    Optional<IndexedName> element = IndexedName.parse(change.name());
    String keys = element.isEmpty() ? "" : change.name().substring(change.name().indexOf('['));
    List<String> names = List.copyOf(data.model().names(Entity.Kind.PARAMETER));
    String written = element.map(IndexedName::family).orElse(change.name());
    List<String> fitting =
        names.contains(written)
            ? List.of(written)
            : names.stream().filter(name -> change.covers(name + keys)).toList();
    Statement.Declaration declaration =
        fitting.size() == 1 ? data.model().declarations().get(fitting.get(0)) : null;
    if (change.isOptional() && (declaration == null || declaration.entity().arity() > 0)) {
      return;
    }
    if (declaration == null) {
      throw change.unknown(names.stream().map(name -> name + keys).toList());
    }
    Entity entity = declaration.entity();
    int[] key =
        element.isEmpty() ? null : element.get().keys().stream().mapToInt(this::atom).toArray();
    Target target = new Target(change, key);
    if (entity.isSymbolic()) {
      throw target.error(entity + " is symbolic, and only numbers can be changed");
    }
    if (key == null ? change.isFromTable() && entity.arity() > 0 : key.length != entity.arity()) {
      throw target.error(entity + " takes " + Phrases.count(entity.arity(), "subscript"));
    }
    targets.computeIfAbsent(entity, unused -> new ArrayList<>()).add(target);
  }

  /** Returns the parameters that have changes. */
  public Set<Entity> parameters() {
    return targets.keySet();
  }

  /** Returns the changes to a parameter, in order. */
  public List<Target> of(Entity parameter) {
    return targets.getOrDefault(parameter, List.of());
  }

  /** Refuses a spread that met only fuzzy numbers, once the program has been generated. */
  public void refuseIdleSpreads() {
    for (List<Target> some : targets.values()) {
      for (Target target : some) {
        if (target.change.isSpread() && target.metFuzzy && !target.metCrisp) {
          throw target.change.alreadyFuzzy();
        }
      }
    }
  }

  private int atom(Object key) {
    return key instanceof Double number ? data.atoms().of(number) : data.atoms().of(key.toString());
  }
}
