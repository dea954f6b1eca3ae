package org.fuzzyplex.internal.ortools;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Gives Ctrl-C back to the JVM. CLP installs its own handler of SIGINT for every solve, and
 * OR-Tools has no switch against that. Two solves at once would even leave it installed.
 */
final class CtrlC {
  private static final int SIGINT = 2;

  /** More than {@code struct sigaction} takes on any platform. Its fields are never read. */
  private static final int ACTION_BYTES = 512;

  private record Handler(Function sigaction, byte[] action) {}

  private static volatile @Nullable Handler original;

  private CtrlC() {}

  /** Notes the JVM's handler. Call it before the first solve. Windows has no {@code sigaction}. */
  static synchronized void remember() {
    if (original == null && !Platform.isWindows()) {
      Function sigaction = NativeLibrary.getProcess().getFunction("sigaction");
      byte[] action = new byte[ACTION_BYTES];
      if (sigaction.invokeInt(new Object[] {SIGINT, null, action}) == 0) {
        original = new Handler(sigaction, action);
      }
    }
  }

  /** Installs the noted handler again. */
  static void reclaim() {
    Handler handler = original;
    if (handler != null) {
      handler.sigaction().invokeInt(new Object[] {SIGINT, handler.action(), null});
    }
  }
}
