package org.fuzzyplex.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.internal.text.Suggestions;
import org.fuzzyplex.internal.text.VariableWarnings;
import org.fuzzyplex.model.Variable.Kind;

/** The variables of a model that is being built, and the rules for their bounds and kinds. */
final class VariableTable {
  private static final int MOST_WARNINGS = 20;

  private final List<Variable> variables = new ArrayList<>();
  private Map<String, Integer> indexByName = new HashMap<>();

  /** Whether a built model holds {@link #indexByName}, which must then be copied to change. */
  private boolean indexShared;

  private final BitSet binary = new BitSet();

  /** The variables that exist only because some name was mentioned, which may be a slip. */
  private final BitSet undeclared = new BitSet();

  private final BitSet inRows = new BitSet();

  List<Variable> list() {
    return variables;
  }

  String name(int index) {
    return variables.get(index).name();
  }

  /** Returns the places by name, for a model to keep. */
  Map<String, Integer> share() {
    indexShared = true;
    return indexByName;
  }

  /** Adds a variable whose name must be new. */
  Variable create(String name, Kind kind, double lower, double upper) {
    if (indexByName.containsKey(name)) {
      throw new InputException("the name " + name + " is already that of another variable");
    }
    Variable variable = valid(name, kind, lower, upper);
    append(variable);
    return variable;
  }

  /** Adds a variable of another model, unless this one has its name. */
  void declare(Variable variable) {
    if (!indexByName.containsKey(variable.name())) {
      append(variable);
    }
  }

  void declare(String name) {
    Integer known = indexByName.get(name);
    if (known != null) {
      undeclared.clear(known);
    } else {
      // Setting its bit and clearing it again would scan the whole set each time.
      append(valid(name, Kind.CONTINUOUS, 0, Double.POSITIVE_INFINITY));
    }
  }

  /** Returns the place of a variable that stands in an objective or a row. */
  int use(String name) {
    int index = indexOf(name);
    inRows.set(index);
    return index;
  }

  void setBounds(String name, double lower, double upper) {
    requireBounds(name, lower, upper);
    int index = indexOf(name);
    set(index, variables.get(index).kind(), lower, upper);
  }

  void setKind(String name, Kind kind) {
    int index = indexOf(name);
    Variable old = variables.get(index);
    if (old.kind() != Kind.CONTINUOUS && old.kind() != kind) {
      throw new InputException(name + " cannot be both integer and fuzzy");
    }
    set(index, kind, old.lower(), old.upper());
  }

  void setBinary(String name) {
    setKind(name, Kind.INTEGER);
    int index = indexOf(name);
    binary.set(index);
    set(index, Kind.INTEGER, variables.get(index).lower(), variables.get(index).upper());
  }

  /** Changes a variable that exists. */
  void change(String name, UnaryOperator<Variable> change) {
    Integer index = indexByName.get(name);
    if (index == null) {
      throw new InputException(
          "there is no variable "
              + Excerpts.of(name)
              + Suggestions.hint(name, indexByName.keySet()));
    }
    variables.set(index, change.apply(variables.get(index)));
  }

  /** Returns the warnings about names that look mistyped. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> used = null;
    int unlisted = 0;
    for (int index = undeclared.nextSetBit(0);
        index >= 0;
        index = undeclared.nextSetBit(index + 1)) {
      String name = variables.get(index).name();
      if (inRows.get(index) || inRows.isEmpty()) {
        if (warnings.size() < MOST_WARNINGS) {
          VariableWarnings.caseTwin(name, indexByName::containsKey).ifPresent(warnings::add);
        }
      } else if (warnings.size() < MOST_WARNINGS) {
        used = used != null ? used : inRows.stream().mapToObj(this::name).toList();
        warnings.add(VariableWarnings.unused(name, used));
      } else {
        unlisted++;
      }
    }
    if (unlisted > 0) {
      warnings.add("no objective or row holds " + Phrases.count(unlisted, "more variable"));
    }
    return warnings;
  }

  /** A binary variable keeps what its bounds leave of 0 and 1, whichever was given first. */
  private void set(int index, Kind kind, double lower, double upper) {
    Variable old = variables.get(index);
    double least = binary.get(index) ? Math.max(0, lower) : lower;
    double most = binary.get(index) ? Math.min(1, upper) : upper;
    variables.set(index, valid(old.with(kind, least, most)));
  }

  private int indexOf(String name) {
    Integer known = indexByName.get(name);
    if (known != null) {
      return known;
    }
    int index = append(valid(name, Kind.CONTINUOUS, 0, Double.POSITIVE_INFINITY));
    undeclared.set(index);
    return index;
  }

  private int append(Variable variable) {
    if (indexShared) {
      indexByName = new HashMap<>(indexByName);
      indexShared = false;
    }
    indexByName.put(variable.name(), variables.size());
    variables.add(variable);
    return variables.size() - 1;
  }

  private static Variable valid(String name, Kind kind, double lower, double upper) {
    return valid(new Variable(name, kind, lower, upper));
  }

  private static Variable valid(Variable variable) {
    String name = variable.name();
    if (name.isEmpty()) {
      throw new InputException("a variable needs a name");
    }
    requireBounds(name, variable.lower(), variable.upper());
    if (variable.kind().equals(Kind.FUZZY) && variable.lower() < 0) {
      throw new InputException(
          name + " is a fuzzy variable, so its lower bound cannot be negative");
    }
    return variable;
  }

  private static void requireBounds(String name, double lower, double upper) {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new InputException(name + " cannot have the bounds " + lower + " and " + upper);
    }
  }
}
