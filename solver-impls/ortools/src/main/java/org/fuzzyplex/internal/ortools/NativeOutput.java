package org.fuzzyplex.internal.ortools;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Discards what native code prints. HiGHS 1.12 and CLP have debugging lines that would spoil a
 * result on standard output, and SCIP reports numerical trouble on standard error. No option turns
 * these off.
 *
 * <p>In glibc, {@code stdout} and {@code stderr} are variables that may be pointed at another
 * stream. Java does not write through them, so its own output goes on. Elsewhere this does nothing.
 */
final class NativeOutput {
  private static final List<String> STREAMS = List.of("stdout", "stderr");
  private static final Map<String, Pointer> ORIGINALS = new HashMap<>();

  private static int mutedRuns;
  private static @Nullable Pointer discard;

  private NativeOutput() {}

  /** Returns the work's result. Output comes back when the last of several such calls ends. */
  static <T> T discardedDuring(Supplier<T> work) {
    mute();
    try {
      return work.get();
    } finally {
      restore();
    }
  }

  private static synchronized void mute() {
    if (Platform.isLinux() && mutedRuns++ == 0) {
      if (discard == null) {
        Object[] arguments = {"/dev/null", "we"};
        discard = NativeLibrary.getProcess().getFunction("fopen").invokePointer(arguments);
      }
      for (String stream : STREAMS) {
        Pointer original = variable(stream).getPointer(0);
        ORIGINALS.put(stream, original);
        variable(stream).setPointer(0, discard == null ? original : discard);
      }
    }
  }

  private static synchronized void restore() {
    if (Platform.isLinux() && --mutedRuns == 0) {
      ORIGINALS.forEach((stream, original) -> variable(stream).setPointer(0, original));
    }
  }

  private static Pointer variable(String stream) {
    return NativeLibrary.getProcess().getGlobalVariableAddress(stream);
  }
}
