package org.fuzzyplex.tables.internal;

import org.apache.logging.log4j.simple.SimpleLoggerContextFactory;
import org.apache.logging.log4j.spi.Provider;

/**
 * Keeps POI's Log4j from complaining on standard error that it has no provider. This one has the
 * lowest priority, so an application's own logging takes its place.
 */
public final class QuietLog extends Provider {
  /** Called by {@link java.util.ServiceLoader}. */
  public QuietLog() {
    super(Integer.MIN_VALUE, "2.6.0", SimpleLoggerContextFactory.class);
  }
}
