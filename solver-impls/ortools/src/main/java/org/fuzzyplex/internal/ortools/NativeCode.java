package org.fuzzyplex.internal.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Loads the native libraries of OR-Tools, and owns the threads that run them. */
final class NativeCode {
  /** SCIP recurses deeply, and a native stack overflow would end the JVM. */
  private static final long STACK_BYTES = 64L << 20;

  private static final long UNPACKED_MEGABYTES = 100;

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
   * interruption while they are unpacked would close their jar for good.
   *
   * @throws IllegalStateException with the reason, if they cannot be loaded
   */
  static void load(Engine engine) {
    try {
      CompletableFuture.runAsync(() -> link(engine), THREADS).join();
    } catch (CompletionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IllegalStateException(
          "the native code of " + engine + " cannot be loaded: " + reason(cause), cause);
    }
  }

  private static void link(Engine engine) {
    if (engine == Engine.HIGHS) {
      try {
        HighsLibrary.load();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return;
    }
    Loader.loadNativeLibraries();
    // The loader swallows its errors, so only a native call shows whether it worked.
    MPSolver.infinity();
    if (engine == Engine.CLP) {
      CtrlC.remember();
    } else if (engine == Engine.SCIP) {
      ScipErrors.silence();
    }
  }

  private static String reason(Throwable cause) {
    String platform = System.getProperty("os.name") + " on " + System.getProperty("os.arch");
    if (cause instanceof NoClassDefFoundError) {
      return "a jar of OR-Tools is missing from the class path (" + cause.getMessage() + ")";
    }
    if (cause instanceof NullPointerException) {
      return "no jar on the class path holds it for " + platform + " (" + cause.getMessage() + ")";
    }
    boolean unlinked =
        cause instanceof UnsatisfiedLinkError || cause instanceof UncheckedIOException;
    return unlinked ? linkFailure(platform) : cause.toString();
  }

  private static String linkFailure(String platform) {
    Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    String place = "it is unpacked into " + folder + ", which ";
    String remedy = "; choose another folder with -Djava.io.tmpdir";
    try {
      Files.delete(Files.createTempDirectory(folder, "fuzzyplex"));
      if (Files.getFileStore(folder).getUsableSpace() < UNPACKED_MEGABYTES << 20) {
        return place + "has less than " + UNPACKED_MEGABYTES + " MB free" + remedy;
      }
    } catch (IOException e) {
      return place + "cannot be written (" + e.getClass().getSimpleName() + ")" + remedy;
    }
    return platform
        + " refused to link it. It needs glibc on Linux and the Visual C++ runtime on Windows, and "
        + place
        + "must allow programs to run";
  }
}
