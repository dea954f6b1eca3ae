/**
 * Reads models and estimates from .csv, .tsv and .xlsx tables. With this artifact installed, {@code
 * ModelFiles.read} opens a table; {@link org.fuzzyplex.tables.Tables} adds estimates to a model.
 */
package org.fuzzyplex.tables;
