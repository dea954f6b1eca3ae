package org.fuzzyplex.internal.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Loads the native libraries of OR-Tools, and owns the threads that run them. */
final class NativeCode {
  /** SCIP recurses deeply, and a native stack overflow would end the JVM. */
  private static final long STACK_BYTES = 64L << 20;

  /** Daemons, so that a solver which cannot be stopped does not keep the JVM alive. */
  static final Executor THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(null, task, "fuzzyplex-ortools", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private NativeCode() {}

  /**
   * Loads the libraries unless they are loaded. That happens on another thread, because an
   * interruption would close the files that are being unpacked.
   *
   * @throws IllegalStateException with the reason, if they cannot be loaded
   */
  static void load() {
    try {
      CompletableFuture.runAsync(NativeCode::link, THREADS).join();
    } catch (CompletionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IllegalStateException(
          "the native code of OR-Tools cannot be loaded: " + reason(cause), cause);
    }
  }

  private static void link() {
    Loader.loadNativeLibraries();
    // The loader returns quietly when it fails, so only a native call shows whether it worked.
    MPSolver.infinity();
  }

  private static String reason(Throwable cause) {
    if (!(cause instanceof UnsatisfiedLinkError)) {
      return "one of its jars is missing from the class path (" + cause.getMessage() + ")";
    }
    return "it needs glibc on Linux or the Visual C++ runtime on Windows, and is unpacked into "
        + System.getProperty("java.io.tmpdir")
        + ", which must have room for 70 MB and allow programs to run;"
        + " choose another folder with -Djava.io.tmpdir";
  }
}
