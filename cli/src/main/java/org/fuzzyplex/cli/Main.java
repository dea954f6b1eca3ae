package org.fuzzyplex.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.fuzzyplex.cli.command.Console;
import org.fuzzyplex.cli.command.Terminal;

/** The {@code fuzzyplex} process: the only class that touches the real streams, or exits. */
public final class Main {

  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    // No flag needs picocli's converters for these types, and loading them slows the start.
    System.setProperty("picocli.converters.excludes", "java.(sql|time|net).*");
    // System.out would swallow a failed write, so that a full disk would pass for success.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    PrintStream err = System.err;
    // Whatever a plugin prints must not mix with the result.
    System.setOut(err);
    Console console = new Console(System.in, out, err, terminal());
    InterruptHook stop = new InterruptHook(Thread.currentThread(), console);
    Runtime.getRuntime().addShutdownHook(stop);
    int code = Cli.run(List.of(args), console);
    stop.finished.countDown();
    if (!console.isCancelled()) {
      System.exit(code);
    }
  }

  /** Java cannot tell which single stream is a terminal, so the start script passes that in. */
  private static Terminal terminal() {
    String streams = System.getProperty("fuzzyplex.terminals");
    if (streams == null) {
      streams = Terminal.isAttached(System.console()) ? "out,err" : "";
    }
    String stream = streams.contains("out") ? "stdout.encoding" : "stderr.encoding";
    String encoding = System.getProperty(stream, System.getProperty("sun." + stream));
    return new Terminal(
        streams.contains("out"), streams.contains("err"), Terminal.encoding(encoding));
  }

  /** On Ctrl-C, interrupts the command and gives it a moment to print the best that it has. */
  private static final class InterruptHook extends Thread {
    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread worker;
    private final Console console;

    InterruptHook(Thread worker, Console console) {
      super("stop");
      this.worker = worker;
      this.console = console;
    }

    @Override
    public void run() {
      if (finished.getCount() > 0) {
        console.cancel();
        worker.interrupt();
        try {
          long delay = console.exitDelay().toMillis();
          if (delay > 0 && !finished.await(delay, TimeUnit.MILLISECONDS)) {
            console.error("stopped before the result was written");
          }
        } catch (InterruptedException e) {
          interrupt();
        }
      }
    }
  }
}
