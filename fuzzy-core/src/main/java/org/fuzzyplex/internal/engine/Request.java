package org.fuzzyplex.internal.engine;

import java.time.Duration;
import java.util.function.Consumer;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.solver.Solver;
import org.jspecify.annotations.Nullable;

/** A user's settings, apart from the method, with each plugin loaded. Null means the default. */
public record Request(
    @Nullable Choice<Ranking> ranking,
    @Nullable Choice<Ranking> constraintRanking,
    @Nullable Choice<Solver> solver,
    @Nullable Duration timeLimit,
    boolean steps,
    @Nullable Consumer<String> progress) {}
