package org.fuzzyplex.internal.ortools;

import java.util.Set;
import org.fuzzyplex.solver.Capability;

/** The four solvers, and how each must be asked. */
enum Engine {
  /** It gives no duals, even for a continuous program. */
  SCIP(
      "SCIP",
      Capability.INTEGER_VARIABLES,
      "misc/catchctrlc = FALSE\nlimits/gap = 0\nlimits/absgap = 0\n",
      "numerics/feastol = 1e-9\nnumerics/dualfeastol = 1e-9\npresolving/maxrounds = 0\n"),

  /** OR-Tools 9.15 fills the duals of HiGHS with the rows' activities, so they are dropped. */
  HIGHS(
      "HiGHS",
      Capability.INTEGER_VARIABLES,
      "output_flag=false,mip_rel_gap=0,mip_abs_gap=0",
      ",primal_feasibility_tolerance=1e-9,dual_feasibility_tolerance=1e-9"
          + ",mip_feasibility_tolerance=1e-9,small_matrix_value=1e-12,presolve=off"),

  GLOP(
      "GLOP",
      Capability.DUALS,
      "",
      "use_preprocessing:false use_dual_simplex:true change_status_to_imprecise:false"
          + " primal_feasibility_tolerance:1e-9 dual_feasibility_tolerance:1e-9"),

  /** It takes no settings as text; {@link NativeCall} tightens it through OR-Tools' own. */
  CLP("CLP", Capability.DUALS, "", "");

  private final String title;
  private final Capability capability;
  private final String settings;
  private final String carefulSettings;

  Engine(String title, Capability capability, String settings, String carefulSettings) {
    this.title = title;
    this.capability = capability;
    this.settings = settings;
    this.carefulSettings = carefulSettings;
  }

  Set<Capability> capabilities() {
    return Set.of(capability);
  }

  boolean has(Capability wanted) {
    return capability == wanted;
  }

  /** Returns whether OR-Tools can stop it from another thread. */
  boolean isStoppable() {
    return this == SCIP || this == GLOP;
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
