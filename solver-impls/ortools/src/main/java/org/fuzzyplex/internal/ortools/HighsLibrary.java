package org.fuzzyplex.internal.ortools;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The C interface of the HiGHS library that ships in OR-Tools' native jar. OR-Tools' own route to
 * it (9.15) returns the rows' activities as their duals and cannot be stopped. The library needs no
 * other from that jar, so it is loaded alone.
 */
final class HighsLibrary {
  private static volatile @Nullable NativeLibrary library;

  private HighsLibrary() {}

  /** Unpacks and links the library, unless that has been done. */
  static synchronized void load() throws IOException {
    if (library != null) {
      return;
    }
    String name = Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
    String file = Platform.isWindows() ? "highs.dll" : name;
    String resource = "/ortools-" + Platform.RESOURCE_PREFIX + "/" + file;
    try (InputStream packed = HighsLibrary.class.getResourceAsStream(resource)) {
      Objects.requireNonNull(packed, "Resource " + resource + " was not found");
      Path unpacked = Files.createTempFile("fuzzyplex", file).toAbsolutePath();
      unpacked.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(unpacked)) {
        packed.transferTo(out);
      }
      NativeLibrary linked = NativeLibrary.getInstance(unpacked.toString(), linkOptions());
      Object[] noInstance = {null};
      if (linked.getFunction("Highs_getSizeofHighsInt").invokeInt(noInstance) != Integer.BYTES) {
        throw new IllegalStateException("this build of HiGHS does not use 32-bit indices");
      }
      library = linked;
    }
  }

  /** Returns RTLD_LAZY alone. JNA's default would expose the symbols to other libraries. */
  static Map<String, ?> linkOptions() {
    return Platform.isWindows() ? Map.of() : Map.of(Library.OPTION_OPEN_FLAGS, 1);
  }

  static Pointer create() {
    return function("create").invokePointer(new Object[0]);
  }

  static void destroy(Pointer highs) {
    function("destroy").invokeVoid(new Object[] {highs});
  }

  /** Calls {@code Highs_NAME}, and returns its result, which for most is −1 on an error. */
  static int call(String name, Object... arguments) {
    return function(name).invokeInt(arguments);
  }

  private static Function function(String name) {
    return Objects.requireNonNull(library).getFunction("Highs_" + name);
  }
}
