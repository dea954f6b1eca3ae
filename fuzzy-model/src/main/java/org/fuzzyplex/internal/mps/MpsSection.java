package org.fuzzyplex.internal.mps;

import org.jspecify.annotations.Nullable;

/** The parts of an MPS file. */
enum MpsSection {
  NAME,
  OBJSENSE,
  OBJNAME,
  ROWS,
  COLUMNS,
  RHS,
  RANGES,
  BOUNDS,
  ENDATA;

  /**
   * Returns the section that this line opens, or null for a line of data. Indentation does not
   * decide, since free files may have none; a line of data has more than one field.
   */
  static @Nullable MpsSection openedBy(MpsCard card, boolean beforeRows) {
    if (card.size() > 2 && !beforeRows && card.isIndented()) {
      return null;
    }
    String word = card.keyword(0);
    boolean alone = card.size() == 1;
    if (card.size() <= 2 || word.equals("CSECTION")) {
      refuseNonlinear(card);
    }
    return switch (word) {
      case "NAME" -> beforeRows ? NAME : null;
      case "OBJSENSE", "OBJSENS", "OBJSEN" -> card.size() <= 2 ? OBJSENSE : null;
      case "OBJNAME" -> card.size() <= 2 ? OBJNAME : null;
      case "LAZYCONS", "USERCUTS" -> alone ? ROWS : null;
      case "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA" -> alone ? valueOf(word) : null;
      default -> null;
    };
  }

  static void refuseNonlinear(MpsCard card) {
    String word = card.keyword(0);
    String part =
        switch (word) {
          case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX" -> "quadratic terms";
          case "CSECTION" -> "cones";
          case "SOS", "SETS" -> "special ordered sets (SOS)";
          case "INDICATORS" -> "indicator constraints";
          case "GENCONS", "PWLOBJ" -> "general constraints and piecewise terms";
          case "SCENARIOS" -> "scenarios";
          default -> null;
        };
    if (part != null) {
      throw card.place(0).error(word + ": " + part + " are not supported");
    }
  }
}
