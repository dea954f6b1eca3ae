/**
 * Reads models from files of any installed format, and writes them as .flp, .lp and .mps. Start at
 * {@link org.fuzzyplex.format.ModelFiles}. A {@link org.fuzzyplex.format.FormatProvider} adds a
 * format.
 */
package org.fuzzyplex.format;
