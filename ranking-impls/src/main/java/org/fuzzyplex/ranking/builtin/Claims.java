package org.fuzzyplex.ranking.builtin;

import java.util.EnumSet;
import java.util.Set;
import org.fuzzyplex.ranking.Axiom;

/** Sets of axioms that several rankings claim. */
final class Claims {
  private Claims() {}

  static Set<Axiom> allBut(Axiom... failing) {
    Set<Axiom> axioms = EnumSet.allOf(Axiom.class);
    for (Axiom axiom : failing) {
      axioms.remove(axiom);
    }
    return axioms;
  }

  /** A mean of the cuts' ends obeys every axiom, but is odd only if it favours neither side. */
  static Set<Axiom> ofMean(double optimism) {
    return optimism == 0.5 ? allBut() : allBut(Axiom.ODD);
  }
}
