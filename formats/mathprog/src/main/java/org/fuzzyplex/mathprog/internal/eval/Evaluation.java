package org.fuzzyplex.mathprog.internal.eval;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.fuzzyplex.internal.text.Excerpts;
import org.fuzzyplex.mathprog.internal.data.Data;
import org.fuzzyplex.mathprog.internal.source.Place;
import org.fuzzyplex.mathprog.internal.tree.Entity;
import org.fuzzyplex.mathprog.internal.tree.Expr;
import org.fuzzyplex.mathprog.internal.tree.Statement;
import org.fuzzyplex.mathprog.internal.value.Atoms;
import org.fuzzyplex.model.ModelScript;
import org.jspecify.annotations.Nullable;

/** The state of one evaluation of a model. Sets and parameters are computed when first needed. */
public final class Evaluation {
  /** Every run of a model draws the same numbers, on any JVM. */
  private static final long SEED = 1;

  final Data data;
  final Atoms atoms;
  final Budget budget;

  final Random random = new Random(SEED);
  private final Map<Entity, ParameterValues> parameters = new HashMap<>();
  private final Map<Entity, SetValues> sets = new HashMap<>();
  private final Map<Entity, VariableColumns> variables = new HashMap<>();

  /**
   * How many fuzzy literals have been named because they multiply several terms or another value.
   */
  int sharedLiterals;

  /** The last element of a parameter that was read as Infinity, for an error to name. */
  String lastInfinite = "a number";

  /** The plan that the statements after {@code solve} see, and null until there is one. */
  ModelScript.@Nullable PlanValues plan;

  /** Starts on the data as they now stand. */
  public Evaluation(Data data, Budget budget) {
    this.data = data;
    this.budget = budget;
    atoms = data.atoms();
  }

  /** Makes the variables stand for a plan, and forgets what was computed from an earlier one. */
  public void see(ModelScript.PlanValues values) {
    plan = values;
    Set<Entity> beforeSolve = new HashSet<>();
    for (Statement statement : data.model().statements()) {
      if (statement instanceof Statement.Declaration declaration) {
        beforeSolve.add(declaration.entity());
      }
    }
    parameters.keySet().retainAll(beforeSolve);
    sets.keySet().retainAll(beforeSolve);
    budget.startAfresh();
  }

  /** Returns the string of an expression that has no dummy indices around it. */
  public String text(Expr expr) {
    Compiler compiler = new Compiler(this);
    SymbolCode code = compiler.symbol(expr);
    return atoms.text(code.atom(compiler.newFrame()));
  }

  /** Checks the data of a set or a parameter now, and not only when the model uses them. */
  public void checkData(Entity entity) {
    if (entity.kind() == Entity.Kind.SET) {
      set(entity).checkData();
    } else {
      parameter(entity).checkData();
    }
  }

  /** Returns the elements of a variable that rows have used so far. */
  public VariableColumns variable(Entity entity) {
    return variables.computeIfAbsent(
        entity, key -> new VariableColumns(this, (Statement.VariableDeclaration) declaration(key)));
  }

  ParameterValues parameter(Entity entity) {
    return parameters.computeIfAbsent(
        entity,
        key -> new ParameterValues(this, (Statement.ParameterDeclaration) declaration(key)));
  }

  SetValues set(Entity entity) {
    return sets.computeIfAbsent(
        entity, key -> new SetValues(this, (Statement.SetDeclaration) declaration(key)));
  }

  Statement.Declaration declaration(Entity entity) {
    return data.model().declarationOf(entity);
  }

  int nextSharedLiteral() {
    return ++sharedLiterals;
  }

  /** Returns the atom of a computed number, and counts the memory if it is a new one. */
  int atom(double number, Place place) {
    long before = atoms.bytes();
    int atom = atoms.of(number);
    if (atoms.bytes() != before) {
      budget.keep(atoms.bytes() - before, place);
    }
    return atom;
  }

  /** Returns the atom of a computed string, and counts the memory if it is a new one. */
  int atom(String text, Place place) {
    long before = atoms.bytes();
    int atom = atoms.of(text);
    budget.keep(atoms.bytes() - before, place);
    return atom;
  }

  /** Returns the name of an element as a message shows it. */
  String shown(Entity entity, int[] key, int offset) {
    return Excerpts.of(atoms.element(entity.name(), key, offset, entity.arity()));
  }
}
