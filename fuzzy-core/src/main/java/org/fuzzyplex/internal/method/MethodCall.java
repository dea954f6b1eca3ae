package org.fuzzyplex.internal.method;

import org.fuzzyplex.internal.option.OptionValues;

/**
 * A method with valid options.
 *
 * @param label its id and options as they were given
 * @param method the method
 * @param options the options that were given, and the defaults of the others
 */
public record MethodCall(String label, Method method, OptionValues options) {}
