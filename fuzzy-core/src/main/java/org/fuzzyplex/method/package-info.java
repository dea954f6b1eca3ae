/**
 * The contract for adding a method. A {@link org.fuzzyplex.method.MethodProvider} offers a {@link
 * org.fuzzyplex.method.Method} under an id. The method gets the model, the rankings and a way to
 * solve crisp models from its {@link org.fuzzyplex.method.MethodContext}, and returns a plan.
 * Fuzzyplex adds the fuzzy values, each row's risk, the reports and comparisons.
 */
package org.fuzzyplex.method;
