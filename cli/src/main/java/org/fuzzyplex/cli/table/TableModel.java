package org.fuzzyplex.cli.table;

import java.util.Optional;
import org.fuzzyplex.cli.text.GridLabels;
import org.fuzzyplex.model.FuzzyModel;

/**
 * What a table held.
 *
 * @param model the model, with the table's warnings
 * @param grid the labels of its rows and columns, if it was a grid
 */
public record TableModel(FuzzyModel model, Optional<GridLabels> grid) {}
