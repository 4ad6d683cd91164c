package pcndb.store;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps the banners and chatter of jOOQ and Flyway off standard error. */
final class QuietLibraries {
  /** Held here because the logging framework forgets a logger that nobody refers to. */
  private static final List<Logger> LOGGERS =
      List.of(Logger.getLogger("org.jooq"), Logger.getLogger("org.flywaydb"));

  private QuietLibraries() {}

  /** Leaves alone whatever the application has set itself. */
  static void ensure() {
    System.getProperties().putIfAbsent("org.jooq.no-logo", "true");
    System.getProperties().putIfAbsent("org.jooq.no-tips", "true");
    for (Logger logger : LOGGERS) {
      if (logger.getLevel() == null) {
        logger.setLevel(Level.OFF);
      }
    }
  }
}
