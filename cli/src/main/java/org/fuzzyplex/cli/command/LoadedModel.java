package org.fuzzyplex.cli.command;

import java.time.Duration;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.FuzzyModel;

/**
 * A model as the command line gave it.
 *
 * @param name its file, as typed
 * @param model the model, with any uncertainty that the options add
 * @param options how it was read
 * @param readTime how long reading took
 */
public record LoadedModel(String name, FuzzyModel model, ReadOptions options, Duration readTime) {}
