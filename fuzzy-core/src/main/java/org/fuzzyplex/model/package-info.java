/** The fuzzy model and its builder. Start at {@link org.fuzzyplex.model.FuzzyModel#builder}. */
package org.fuzzyplex.model;
