package org.fuzzyplex.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.fuzzyplex.internal.io.FileErrors;
import org.fuzzyplex.model.InputException;

/**
 * Writes a file whole or not at all: the content goes to a draft beside it, which takes its place
 * only once it is safely on the disk. It is gzipped when the name ends in .gz.
 */
public final class OutputFiles {
  private static final int MOST_LINKS = 40;

  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of the bytes, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Produces a file's text. */
  @FunctionalInterface
  public interface Text {
    /** Writes all of the text, and leaves the writer open. */
    void writeTo(Writer out) throws IOException;
  }

  private OutputFiles() {}

  /** Returns the text as content in UTF-8. */
  public static Content text(Text text) {
    Objects.requireNonNull(text);
    return bytes -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
      text.writeTo(out);
      out.flush();
    };
  }

  /**
   * Writes the file, keeping its permissions and any link to it. After any failure the earlier file
   * is as it was. A device or a pipe cannot be replaced, so it is written directly.
   *
   * @throws InputException with the file and the cause, if it cannot be written
   */
  public static void write(Path file, Content content) {
    Objects.requireNonNull(content);
    boolean gzip = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    requireWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        fill(Files.newOutputStream(file, WRITE, APPEND), gzip, content);
      } else {
        replace(followLinks(file), gzip, content);
      }
    } catch (IOException failure) {
      throw unwritable(file, failure);
    }
  }

  /**
   * Checks, before any long work, that the output could be written and is none of the inputs under
   * any name.
   *
   * @throws InputException if it is an input, a folder, read-only, or in no existing folder
   */
  public static void requireSafe(Path output, Collection<Path> inputs) {
    Objects.requireNonNull(inputs);
    requireWritable(output);
    try {
      for (Path input : inputs) {
        if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new InputException(
              output + ": this would overwrite the input " + input + "; choose another name");
        }
      }
    } catch (IOException failure) {
      throw unwritable(output, failure);
    }
  }

  private static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new InputException(file + ": cannot write: this is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new InputException(file + ": cannot write: there is no folder " + folder);
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw unwritable(file, new AccessDeniedException(file.toString()));
    }
  }

  private static void replace(Path file, boolean gzip, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".fuzzyplex-" + unique + ".tmp");
    try {
      try (OutputStream out = Files.newOutputStream(draft, CREATE_NEW, WRITE)) {
        copyPermissions(file, draft);
        fill(out, gzip, content);
      }
      try (FileChannel channel = FileChannel.open(draft, WRITE)) {
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(OutputStream stream, boolean gzip, Content content) throws IOException {
    try (stream;
        OutputStream bytes = gzip ? new GZIPOutputStream(stream, 1 << 16) : stream) {
      content.writeTo(bytes);
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    if (view != null && Files.exists(from)) {
      Files.setPosixFilePermissions(to, view.readAttributes().permissions());
    }
  }

  /** Unlike {@link Path#toRealPath}, this follows a link to a file that is yet to be made. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static InputException unwritable(Path file, IOException failure) {
    return new InputException(file + ": cannot write: " + FileErrors.cause(failure), failure);
  }
}
