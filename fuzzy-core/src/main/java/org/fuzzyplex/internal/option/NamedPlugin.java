package org.fuzzyplex.internal.option;

/**
 * A ranking or a backend, with what results and messages call it.
 *
 * @param label its id and options as they were given, or the name of an instance
 * @param instance the plugin itself
 * @param <T> the plugin's contract
 */
public record NamedPlugin<T>(String label, T instance) {}
