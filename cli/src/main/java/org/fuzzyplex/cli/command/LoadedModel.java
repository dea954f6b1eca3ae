package org.fuzzyplex.cli.command;

import java.time.Duration;
import java.util.Optional;
import org.fuzzyplex.cli.text.GridLabels;
import org.fuzzyplex.model.FuzzyModel;

/**
 * A model as the command line gave it.
 *
 * @param name its file, as typed
 * @param model the model, with any uncertainty that the options add
 * @param grid its labels, if it was a grid
 * @param readTime how long reading took
 */
public record LoadedModel(
    String name, FuzzyModel model, Optional<GridLabels> grid, Duration readTime) {}
