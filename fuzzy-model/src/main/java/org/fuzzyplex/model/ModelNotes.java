package org.fuzzyplex.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What travels with a model besides its program. A builder fills its own, and a model changes only
 * a fresh {@link #copy}.
 */
final class ModelNotes {
  final List<String> warnings = new ArrayList<>();
  final Set<Path> sources = new LinkedHashSet<>();
  final Map<String, ReportedFigure> reported = new LinkedHashMap<>();
  Map<String, Double> savedPlan = Map.of();
  @Nullable Grid grid;
  @Nullable ModelScript script;

  ModelNotes copy() {
    ModelNotes copy = new ModelNotes();
    copy.warnings.addAll(warnings);
    copy.sources.addAll(sources);
    copy.reported.putAll(reported);
    copy.savedPlan = savedPlan;
    copy.grid = grid;
    copy.script = script;
    return copy;
  }
}
