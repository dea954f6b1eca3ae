/**
 * The contract for adding a method. A {@link org.fuzzyplex.method.MethodProvider} offers a {@link
 * org.fuzzyplex.method.Method} under an id. Most are made of a {@link
 * org.fuzzyplex.method.Reading}, which turns the model into a crisp one, and its {@link
 * org.fuzzyplex.method.Levels}. Fuzzyplex adds the compromise, the fuzzy values, each row's risk,
 * the reports and comparisons.
 */
package org.fuzzyplex.method;
