package org.fuzzyplex.mathprog.internal.data;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.ModelTree;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.value.Atoms;
import org.fuzzyplex.mathprog.internal.value.TupleMap;
import org.fuzzyplex.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What data sections and tables give for a model's sets and parameters. Whether it lies in their
 * domains is for the evaluator to say, since a domain may depend on data that come later.
 */
public final class Data {
  private final ModelTree model;
  private final Atoms atoms;
  private final Map<Entity, TupleMap<GivenSet>> sets = new HashMap<>();
  private final Map<Entity, TupleMap<GivenValue>> values = new HashMap<>();
  private final Map<Entity, GivenValue> defaults = new HashMap<>();
  private final ParameterChanges changes = new ParameterChanges(this);
  private final List<String> passedOver = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Starts with no data for the model. */
  public Data(ModelTree model) {
    this(model, new Atoms());
  }

  private Data(ModelTree model, Atoms atoms) {
    this.model = model;
    this.atoms = atoms;
  }

  /** Returns data with the same keys and the sets given so far, but no values of parameters. */
  public Data withoutValues() {
    Data other = new Data(model, atoms);
    other.sets.putAll(Maps.filterValues(sets, given -> given.size() > 0));
    return other;
  }

  public ModelTree model() {
    return model;
  }

  public Atoms atoms() {
    return atoms;
  }

  /** Returns the changes that go before both the data and the model's own definitions. */
  public ParameterChanges changes() {
    return changes;
  }

  /** Returns what was doubtful about the input, for the readers to add to. */
  public Set<String> warnings() {
    return warnings;
  }

  /** Records a sheet or a column that was not read, and why. */
  public void passOver(String what) {
    passedOver.add(what);
  }

  /** Returns the end of an error about missing data, which says what was not read. */
  public String passedOver() {
    return passedOver.isEmpty() ? "" : "; not read were " + Phrases.list(passedOver);
  }

  /** Returns the given sets of a set or an array of sets, by their subscripts. */
  public TupleMap<GivenSet> setsOf(Entity set) {
    return sets.computeIfAbsent(set, unused -> new TupleMap<>(set.arity()));
  }

  /** Returns the given elements of a parameter, by their subscripts. */
  public TupleMap<GivenValue> valuesOf(Entity parameter) {
    return values.computeIfAbsent(parameter, unused -> new TupleMap<>(parameter.arity()));
  }

  /** Returns the default that the data give a parameter, or null. */
  public @Nullable GivenValue defaultOf(Entity parameter) {
    return defaults.get(parameter);
  }

  /** Returns whether the model or the data say what an element without a value is. */
  public boolean hasDefault(Entity parameter) {
    return model.definitionOf(parameter) != null || defaults.containsKey(parameter);
  }

  /** Returns the set or parameter of a name, which must be open to data. */
  public Entity receiver(String name, Entity.Kind kind, Place place) {
    Statement.Declaration declaration = model.declarations().get(name);
    if (declaration == null) {
      String hint = Suggestions.hint(name, model.names(kind));
      throw place.error("the model has no " + kind + " " + Excerpts.of(name) + hint);
    }
    Entity entity = declaration.entity();
    if (entity.kind() != kind) {
      throw place.error(entity + " is a " + entity.kind() + ", not a " + kind);
    }
    if (isComputed(entity)) {
      throw place.error("the model computes " + entity + " with :=, so it takes no data");
    }
    return entity;
  }

  /** Returns whether the model assigns a set or a parameter, which then takes no data. */
  public boolean isComputed(Entity entity) {
    Statement.Definition definition = model.definitionOf(entity);
    return definition != null && !definition.isDefault();
  }

  /** Starts the members of a set, which must have none so far. */
  public GivenSet startSet(Entity set, int[] subscripts, Place place) {
    GivenSet started = new GivenSet(place, set.dimension());
    GivenSet earlier = setsOf(set).put(subscripts, 0, started);
    if (earlier != null) {
      throw givenTwice(set, subscripts, place, earlier.place());
    }
    return started;
  }

  /** Gives an element of a parameter its value. A fuzzy one takes the element's name. */
  public void put(Entity parameter, int[] key, GivenValue value) {
    GivenValue named = value;
    if (!value.amount().isCrisp()) {
      String name = atoms.element(parameter.name(), key, 0, parameter.arity());
      named = new GivenValue(value.amount().named(name), value.place(), value.replaceable());
    }
    GivenValue earlier = valuesOf(parameter).put(key, 0, named);
    if (earlier != null && (value.replaceable() || !earlier.replaceable())) {
      throw givenTwice(parameter, key, value.place(), earlier.place());
    }
  }

  void putDefault(Entity parameter, GivenValue value) {
    if (model.definitionOf(parameter) != null || defaults.put(parameter, value) != null) {
      throw value.place().error(parameter + " already has a default");
    }
  }

  private InputException givenTwice(Entity entity, int[] key, Place place, Place earlier) {
    String element = Excerpts.of(atoms.element(entity.name(), key, 0, entity.arity()));
    return place.error(element + " was already given at " + earlier);
  }
}
