package org.fuzzyplex.internal.ortools;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The C functions of HiGHS and CLP, which OR-Tools has linked, called by name. */
final class CLibrary {
  /** RTLD_NOW alone. JNA's default would expose the symbols to other libraries. */
  private static final Map<String, Integer> UNIX_OPTIONS = Map.of(Library.OPTION_OPEN_FLAGS, 2);

  /** Requires {@link NativeCode#load}. */
  static final CLibrary LINKED = new CLibrary();

  private final NativeLibrary library = find();

  private CLibrary() {}

  /** On Linux, a library's handle also finds the symbols of the libraries that it needs. */
  private static NativeLibrary find() {
    if (Platform.isWindows()) {
      return NativeLibrary.getInstance("highs");
    }
    return Platform.isMac()
        ? NativeLibrary.getProcess()
        : NativeLibrary.getInstance("jniortools", UNIX_OPTIONS);
  }

  void run(String name, @Nullable Object... arguments) {
    library.getFunction(name).invokeVoid(arguments);
  }

  int integer(String name, @Nullable Object... arguments) {
    return library.getFunction(name).invokeInt(arguments);
  }

  Pointer pointer(String name, @Nullable Object... arguments) {
    return library.getFunction(name).invokePointer(arguments);
  }
}
