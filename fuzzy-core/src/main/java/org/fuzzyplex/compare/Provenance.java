package org.fuzzyplex.compare;

import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzyplex.model.InputException;
import org.fuzzyplex.model.Version;

/**
 * What is needed to repeat a study.
 *
 * @param version the version of Fuzzyplex
 * @param arguments the command's arguments, with any {@code @FILE} written out
 * @param options every option, with its default filled in
 * @param seed what the draws follow from
 * @param inputs the SHA-256 of each file that was read, by its name
 */
public record Provenance(
    String version,
    List<String> arguments,
    Map<String, Object> options,
    long seed,
    Map<String, String> inputs) {
  /** Records this version, and hashes those inputs that are ordinary files. */
  public static Provenance of(
      List<String> arguments, Map<String, Object> options, long seed, Collection<Path> inputs) {
    Map<String, String> hashes = new LinkedHashMap<>();
    for (Path input : inputs) {
      if (Files.isRegularFile(input)) {
        hashes.computeIfAbsent(input.toString(), name -> sha256(input));
      }
    }
    return new Provenance(
        Version.current(),
        List.copyOf(arguments),
        Collections.unmodifiableMap(new LinkedHashMap<>(options)),
        seed,
        Collections.unmodifiableMap(hashes));
  }

  /** Hashes a file, or all the files under a folder of classes. */
  static String sha256(Path place) {
    Hasher hasher = Hashing.sha256().newHasher();
    try (Stream<Path> files = Files.walk(place.toRealPath())) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        MoreFiles.asByteSource(file).copyTo(Funnels.asOutputStream(hasher));
      }
    } catch (IOException e) {
      throw new InputException(place + ": cannot read this file to record its SHA-256", e);
    }
    return hasher.hash().toString();
  }
}
