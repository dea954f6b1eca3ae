package org.fuzzyplex.internal.method.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fuzzyplex.internal.method.Method;
import org.fuzzyplex.internal.method.fullyfuzzy.Khalifa;
import org.fuzzyplex.internal.method.fullyfuzzy.Kumar;
import org.fuzzyplex.internal.method.fullyfuzzy.Lexicographic;
import org.fuzzyplex.internal.method.fullyfuzzy.LinearSystem;
import org.fuzzyplex.internal.method.tableau.FuzzySimplex;
import org.fuzzyplex.internal.text.Phrases;
import org.fuzzyplex.model.Constraint;
import org.fuzzyplex.model.FuzzyModel;
import org.fuzzyplex.model.Relation;
import org.fuzzyplex.model.Variable;
import org.fuzzyplex.plugin.Description;

/** The core's own methods, by id. */
public final class Methods {
  /** Made apart from the others, so that the commonest solve loads none of their classes. */
  private static final Method RANKING = new RankingMethod();

  private Methods() {}

  private static List<Method> all() {
    List<Method> methods = new ArrayList<>();
    methods.add(RANKING);
    methods.add(new FuzzySimplex());
    methods.add(new Verdegay());
    methods.add(new Zimmermann());
    methods.add(new Werners());
    methods.add(new Tanaka());
    methods.add(new Jimenez());
    methods.add(new Chance());
    methods.add(new ValueRangeMethod());
    methods.add(new Rommelfanger());
    methods.addAll(List.of(new LinearSystem(), new Kumar(), new Khalifa(), new Lexicographic()));
    return methods;
  }

  /** Returns what a listing says about each method. */
  static List<Description> descriptions() {
    List<Description> listings = new ArrayList<>();
    for (Method method : all()) {
      listings.add(Description.of(method.id(), method.description(), method.options()));
    }
    return List.copyOf(listings);
  }

  /** Returns the method of that id, if the core has one. */
  static Optional<Method> find(String id) {
    return id.equals(RANKING.id())
        ? Optional.of(RANKING)
        : all().stream().filter(method -> method.id().equals(id)).findFirst();
  }

  /** Returns the ids of the methods that have a trait, as a sentence lists them. */
  static String listOf(Predicate<Method> trait) {
    List<String> ids = all().stream().filter(trait).map(Method::id).toList();
    return Phrases.list(ids, ids.size());
  }

  /** Returns the id of the method for a model when the user chooses none. */
  public static String defaultFor(FuzzyModel model, boolean withCompromise) {
    if (withCompromise) {
      return model.has(Variable.Kind.FUZZY) ? "kumar" : RANKING.id();
    }
    boolean tolerances = false;
    boolean inequalities = false;
    for (Constraint row : model.constraints()) {
      tolerances |= row.tolerance().isPresent();
      inequalities |= row.relation() != Relation.EQUAL;
    }
    if (model.has(Variable.Kind.FUZZY)) {
      return model.objectives().isEmpty() && !inequalities ? "linear-system" : "kumar";
    }
    return tolerances ? "werners" : RANKING.id();
  }
}
