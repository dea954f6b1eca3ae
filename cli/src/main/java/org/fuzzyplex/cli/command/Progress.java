package org.fuzzyplex.cli.command;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.fuzzyplex.reports.TerminalText;

/**
 * One line on the terminal with the time spent and the latest news, redrawn in place. A short run
 * ends before it first appears. Any thread may report to it.
 */
public final class Progress implements Consumer<String>, AutoCloseable {
  private static final long QUIET_MILLIS = 700;
  private static final long REDRAW_MILLIS = 200;
  private static final int LONGEST_LINE = 76;

  private final PrintStream err;
  private final String activity;
  private final long started = System.nanoTime();
  private volatile String news = "";
  private String shown = "";
  private boolean ticking;
  private boolean closed;

  Progress(PrintStream err, String activity) {
    this.err = err;
    this.activity = activity;
  }

  synchronized boolean isShowing() {
    return ticking && !closed;
  }

  synchronized void start() {
    ticking = true;
    Thread ticker = new Thread(this::tick, "progress");
    ticker.setDaemon(true);
    ticker.start();
  }

  @Override
  public void accept(String latest) {
    news = latest;
  }

  /** Erases the line. */
  @Override
  public void close() {
    hide();
  }

  /** Erases the line, and draws it no more. */
  synchronized void hide() {
    closed = true;
    notifyAll();
    erase();
  }

  /** Stops drawing and starts a new line, since the terminal has echoed ^C on this one. */
  synchronized void abandon() {
    shown = "";
    hide();
    err.print('\n');
  }

  /** Prints a line that stays. The progress returns below it. */
  synchronized void printAbove(String line) {
    erase();
    err.print(line);
  }

  private void erase() {
    if (!shown.isEmpty()) {
      show("");
      err.print('\r');
    }
  }

  private synchronized void tick() {
    try {
      while (!closed) {
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
        if (millis >= QUIET_MILLIS) {
          String line =
              activity + ", " + millis / 1000 + " s" + (news.isEmpty() ? "" : ": " + news);
          show(TerminalText.printable(line));
        }
        wait(REDRAW_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void show(String text) {
    String line = text;
    while (TerminalText.width(line) > LONGEST_LINE) {
      line = line.substring(0, line.offsetByCodePoints(line.length(), -1));
    }
    if (!line.equals(shown)) {
      err.print(
          "\r"
              + line
              + " ".repeat(Math.max(0, TerminalText.width(shown) - TerminalText.width(line))));
      shown = line;
    }
  }
}
