package org.fuzzyplex.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.fuzzyplex.format.ReadOptions;
import org.fuzzyplex.model.GivenPlan;
import org.fuzzyplex.tables.internal.plan.PlanJson;
import org.fuzzyplex.tables.internal.plan.PlanTables;
import org.fuzzyplex.tables.internal.sheet.Sheet;
import org.fuzzyplex.tables.internal.sheet.Sheets;

/**
 * Reads a plan from an earlier result as JSON, CSV or xlsx, from a table of {@code variable} and
 * {@code value}, or from a grid whose corner names the variable.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().withPlan(PlanFiles.read(Path.of("habit.xlsx")));
 * }</pre>
 *
 * <p>The file is read at once, and its names are looked up when a model is solved. Either step
 * throws an {@link org.fuzzyplex.model.InputException} that names the place of a fault.
 */
public final class PlanFiles {
  private PlanFiles() {}

  /** Returns the plan in a file, under the file's path as it was given. */
  public static GivenPlan read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Does the same, with the options' sheet and encoding. */
  public static GivenPlan read(Path file, ReadOptions options) {
    Objects.requireNonNull(options);
    String name = file.toString();
    if (name.toLowerCase(Locale.ROOT).endsWith(".json")) {
      return GivenPlan.from(name, PlanJson.read(file)::fill);
    }
    List<Sheet> sheets = Sheets.all(file, options);
    return GivenPlan.from(name, plan -> PlanTables.fill(sheets, plan));
  }
}
