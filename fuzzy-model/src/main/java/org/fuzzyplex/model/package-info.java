/**
 * The fuzzy model. A {@link org.fuzzyplex.model.ModelBuilder} hands out variables, which combine
 * with numbers and {@linkplain org.fuzzyplex.model.Parameter parameters} into {@link
 * org.fuzzyplex.model.Linear} expressions. It builds an immutable {@link
 * org.fuzzyplex.model.FuzzyModel}, whose objectives and rows can be read term by term. {@link
 * org.fuzzyplex.model.Uncertainty} adds spreads and estimates to a model that exists.
 */
package org.fuzzyplex.model;
