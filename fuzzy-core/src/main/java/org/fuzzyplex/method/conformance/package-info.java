/**
 * Tries a method on small models whose answers do not depend on how fuzzy numbers are read. Start
 * at {@link org.fuzzyplex.method.conformance.MethodConformance}.
 */
package org.fuzzyplex.method.conformance;
