package org.fuzzyplex.internal.ortools;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;

/**
 * Keeps SCIP from printing. However quiet its settings, it reports numerical trouble on standard
 * error, even when a second attempt then succeeds.
 */
final class ScipErrors {
  private static boolean silenced;

  private ScipErrors() {}

  /** Removes SCIP's error printer. Call it once OR-Tools has loaded the library. */
  static synchronized void silence() {
    if (silenced) {
      return;
    }
    silenced = true;
    String name = Platform.isMac() ? "@rpath/libscip.10.0.dylib" : "libscip.so.10.0";
    try {
      NativeLibrary.getInstance(Platform.isWindows() ? "libscip" : name, HighsLibrary.linkOptions())
          .getFunction("SCIPmessageSetErrorPrinting")
          .invokeVoid(new Object[] {null, null});
    } catch (UnsatisfiedLinkError e) {
      // Under another name the library is not found, and SCIP solves all the same.
    }
  }
}
