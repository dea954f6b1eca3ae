package org.fuzzyplex.compare;

import java.util.List;
import java.util.Optional;

/**
 * One way to solve models, by the names of its parts.
 *
 * @param method the method, with its options
 * @param compromise the compromise, likewise
 * @param ranking the ranking, likewise
 * @param solver the backend, likewise
 * @param plan the plan that was given
 */
public record Contender(
    Optional<String> method,
    Optional<String> compromise,
    Optional<String> ranking,
    Optional<String> solver,
    Optional<String> plan) {

  static Contender of(List<Optional<String>> parts) {
    return new Contender(parts.get(0), parts.get(1), parts.get(2), parts.get(3), parts.get(4));
  }

  List<Optional<String>> parts() {
    return List.of(method, compromise, ranking, solver, plan);
  }
}
