package org.fuzzyplex.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Comparators;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.fuzzyplex.format.OutputFiles;
import org.fuzzyplex.reports.TerminalText;

/** The standard streams of one run. Output holds the result alone; all else goes to error. */
public final class Console {
  private static final int BUFFER = 1 << 16;
  private static final Duration SHORT_DELAY = Duration.ofSeconds(3);

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Terminal terminal;
  private final Set<String> warned = new HashSet<>();
  private final RunFiles files = new RunFiles();
  private volatile Progress progress;
  private volatile boolean cancelled;
  private volatile Duration exitDelay = Duration.ZERO;

  /** Takes streams that are files or pipes. */
  public Console(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, Terminal.NONE);
  }

  /** Takes the streams, and which of them are a terminal. */
  public Console(InputStream in, OutputStream out, OutputStream err, Terminal terminal) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, terminal.err() ? terminal.encoding() : UTF_8);
    this.terminal = terminal;
    progress = new Progress(this.err, "");
  }

  /** Returns the files that this run reads and writes. */
  public RunFiles files() {
    return files;
  }

  InputStream in() {
    return in;
  }

  /**
   * Writes to standard output. It is no error if the reader closes the pipe, as {@code head} does.
   */
  public void print(OutputFiles.Text content) throws IOException {
    try {
      Charset encoding = terminal.out() ? terminal.encoding() : UTF_8;
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, encoding), BUFFER);
      content.writeTo(writer);
      writer.flush();
    } catch (IOException e) {
      if (!isClosedPipe(e)) {
        throw e;
      }
    }
  }

  /** Returns whether the file may still be written: a run that was stopped replaces none. */
  public boolean maySave(Path file) {
    return !cancelled || !Files.isRegularFile(file);
  }

  /** Writes a file whole or not at all. Stopping the run while it is being written discards it. */
  public void save(Path file, OutputFiles.Content content) {
    delayExitIfStopped();
    boolean salvaging = cancelled && maySave(file);
    if (salvaging) {
      // An interrupted thread cannot write through a channel.
      Thread.interrupted();
    }
    OutputFiles.write(
        file, draft -> content.writeTo(salvaging ? draft : new CancellableStream(draft)));
  }

  /** Prints a warning, unless the same one has been printed already. */
  public synchronized void warn(String warning) {
    if (warned.add(warning)) {
      error("warning: " + warning);
    }
  }

  /** Prints a line on standard error. */
  public void error(String line) {
    progress.printAbove(TerminalText.printable(line) + "\n");
  }

  /**
   * Starts a line that shows on a terminal what is going on, until it is closed. A step within an
   * activity that is being shown stays silent.
   */
  public synchronized Progress progress(String activity) {
    if (progress.isShowing()) {
      return new Progress(err, activity);
    }
    progress = new Progress(err, activity);
    if (terminal.err() && !cancelled) {
      progress.start();
    }
    return progress;
  }

  /** Notes that the user has stopped the run, after which no file is replaced. */
  public void cancel() {
    cancelled = true;
    if (terminal.err()) {
      progress.abandon();
    }
  }

  /** From now on Ctrl-C waits a moment, since there is a result to print or a draft to delete. */
  public void delayExitIfStopped() {
    delayExitIfStopped(SHORT_DELAY);
  }

  /** From now on Ctrl-C waits at least this long for the command to end. */
  public void delayExitIfStopped(Duration delay) {
    exitDelay = Comparators.max(exitDelay, delay);
  }

  /** Returns how long a stopped run is worth waiting for, which may be zero. */
  public Duration exitDelay() {
    return exitDelay;
  }

  /** Returns whether the user has stopped the run. */
  public boolean isCancelled() {
    return cancelled;
  }

  /**
   * Java reports a closed pipe only by the system's message, which is in the user's language. So
   * this writes to a closed pipe of its own, and compares the two failures.
   */
  private static boolean isClosedPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException provoked) {
      if (message.equals(provoked.getMessage())) {
        return true;
      }
    }
    return message.toLowerCase(Locale.ROOT).contains("pipe");
  }

  /** Fails soon after Ctrl-C, so that there is time to delete the draft of a long file. */
  private final class CancellableStream extends FilterOutputStream {
    CancellableStream(OutputStream draft) {
      super(draft);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (cancelled) {
        throw new IOException("the run was interrupted");
      }
      this.out.write(bytes, offset, length);
    }
  }
}
