package org.fuzzyplex.model;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fuzzyplex.internal.text.Phrases;

/**
 * Variables that share a name and differ by their keys, such as {@code make[north,bolts,3]}. Keys
 * are any values with {@code equals} and a {@code toString} that tells them apart. Immutable.
 *
 * <pre>{@code
 * VariableFamily ship = builder.newVariables("ship", depots, shops);
 * Linear sent = Linear.sum(shops, shop -> ship.at("north", shop));
 * }</pre>
 */
public final class VariableFamily {
  private final String name;
  private final Map<List<Object>, Variable> byKeys = new LinkedHashMap<>();

  /** Has a variable made, by its name, for each combination of one member from each index. */
  VariableFamily(String name, Collection<?>[] indices, Function<String, Variable> make) {
    if (name.isEmpty() || indices.length == 0) {
      throw new InputException("a family of variables needs a name and an index");
    }
    this.name = name;
    List<List<Object>> members = new ArrayList<>();
    for (Collection<?> index : indices) {
      members.add(List.copyOf(index));
    }
    for (List<Object> combination : Lists.cartesianProduct(members)) {
      IndexedName member = new IndexedName(name, combination);
      byKeys.put(member.keys(), make.apply(member.toString()));
    }
  }

  /** Returns the name before the brackets. */
  public String name() {
    return name;
  }

  /**
   * Returns the variable with these keys.
   *
   * @throws InputException if there is none
   */
  public Variable at(Object... keys) {
    IndexedName member = new IndexedName(name, List.of(keys));
    Variable variable = byKeys.get(member.keys());
    if (variable == null) {
      throw new InputException("there is no variable " + member + hint(member.keys()));
    }
    return variable;
  }

  /** Returns every variable by its keys, with the last index running fastest. */
  public Map<List<Object>, Variable> asMap() {
    return Collections.unmodifiableMap(byKeys);
  }

  /** Shows a member that does exist, or the key whose type differs, such as 3L for 3. */
  private String hint(List<Object> keys) {
    if (byKeys.isEmpty()) {
      return "; an index of " + name + " is empty";
    }
    for (List<Object> known : byKeys.keySet()) {
      if (known.size() == keys.size() && known.toString().equals(keys.toString())) {
        return "; its keys have the types " + types(known) + ", and these have " + types(keys);
      }
    }
    return "; the first of that family is " + byKeys.values().iterator().next().name();
  }

  private static String types(List<Object> keys) {
    return Phrases.list(Lists.transform(keys, key -> key.getClass().getSimpleName()));
  }

  @Override
  public String toString() {
    return name + ", a family of " + Phrases.count(byKeys.size(), "variable");
  }
}
