package org.fuzzyplex.internal.context;

import java.time.Duration;
import java.util.function.Consumer;
import org.fuzzyplex.internal.crisp.StartingPoint;
import org.fuzzyplex.internal.option.NamedPlugin;
import org.fuzzyplex.ranking.Ranking;
import org.fuzzyplex.solver.Solver;
import org.jspecify.annotations.Nullable;

/** A user's settings, apart from the method, with each plugin loaded. Null means the default. */
public record ResolvedSettings(
    Preferences preferences,
    @Nullable NamedPlugin<Ranking> ranking,
    @Nullable NamedPlugin<Ranking> constraintRanking,
    @Nullable NamedPlugin<Solver> solver,
    @Nullable Duration timeLimit,
    double gap,
    @Nullable StartingPoint start,
    boolean steps,
    boolean sensitivity,
    @Nullable Consumer<String> progress) {}
