package org.fuzzyplex.internal.ortools;

import java.util.Set;
import org.fuzzyplex.solver.Capability;

/** The four solvers, and how each must be asked. */
enum Engine {
  /** It gives no duals, even for a continuous program. */
  SCIP(
      "SCIP",
      Set.of(Capability.INTEGER_VARIABLES),
      "misc/catchctrlc = FALSE\nlimits/gap = 0\nlimits/absgap = 0\n",
      // Tighter tolerances would make its LP solver print warnings.
      "presolving/maxrounds = 0\nlp/checkfarkas = FALSE\n"),

  HIGHS(
      "HiGHS",
      Set.of(Capability.INTEGER_VARIABLES, Capability.DUALS),
      "output_flag=false,mip_rel_gap=0,mip_abs_gap=0",
      ",primal_feasibility_tolerance=1e-9,dual_feasibility_tolerance=1e-9"
          + ",mip_feasibility_tolerance=1e-9,small_matrix_value=1e-12,presolve=off"),

  GLOP(
      "GLOP",
      Set.of(Capability.DUALS),
      "",
      "use_preprocessing:false use_dual_simplex:true change_status_to_imprecise:false"
          + " primal_feasibility_tolerance:1e-9 dual_feasibility_tolerance:1e-9"),

  /** It takes no settings as text; {@link MpSolverRun} tightens it through OR-Tools' own. */
  CLP("CLP", Set.of(Capability.DUALS), "", "");

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // It comes from Set.of.
  private final Set<Capability> capabilities;

  private final String settings;
  private final String carefulSettings;

  Engine(String title, Set<Capability> capabilities, String settings, String carefulSettings) {
    this.title = title;
    this.capabilities = capabilities;
    this.settings = settings;
    this.carefulSettings = carefulSettings;
  }

  Set<Capability> capabilities() {
    return capabilities;
  }

  boolean has(Capability wanted) {
    return capabilities.contains(wanted);
  }

  /** Returns its settings. The careful ones add tight tolerances and leave out the presolve. */
  String settings(boolean careful) {
    return careful ? settings + carefulSettings : settings;
  }

  @Override
  public String toString() {
    return title;
  }
}
