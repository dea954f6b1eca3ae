/** The entry point: {@link org.fuzzyplex.Fuzzyplex} solves a model with given settings. */
package org.fuzzyplex;
