package org.fuzzyplex.internal.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.fuzzyplex.model.InputException;

/** Says in plain words why a file cannot be read or written. */
public final class FileErrors {
  private FileErrors() {}

  /** Opens a file to read, or throws an {@link InputException} that says why it cannot be. */
  public static InputStream open(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new InputException(file + ": this is a folder, not a file").at(file.toString(), 0, 0);
      }
      if (Files.size(file) > InputLimits.FILE_BYTES) {
        throw new InputException(file + ": " + InputLimits.fileTooLarge())
            .at(file.toString(), 0, 0);
      }
      return Files.newInputStream(file);
    } catch (IOException failure) {
      throw unreadable(file.toString(), failure);
    }
  }

  /** Returns the error for a failure to read a file. */
  public static InputException unreadable(String file, IOException failure) {
    return new InputException(file + ": " + cause(failure), failure).at(file, 0, 0);
  }

  /** Returns the cause of a failure, without the file's name. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof EOFException) {
      return "the file is cut short";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String cause =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return cause == null ? "the system gave no reason for the failure" : cause;
  }
}
