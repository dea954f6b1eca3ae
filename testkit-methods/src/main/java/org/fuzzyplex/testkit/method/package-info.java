/**
 * The JUnit contract for a method plugin, {@link org.fuzzyplex.testkit.method.MethodContract}. It
 * has an artifact of its own because it needs the core, which a ranking or a backend does not.
 */
package org.fuzzyplex.testkit.method;
