package pcndb.cli.dataset;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckReport;
import pcndb.checker.CheckedPair;
import pcndb.checker.Claim;
import pcndb.checker.signing.SignedSet;
import pcndb.cli.terminal.Terminal;
import pcndb.store.Database;
import pcndb.store.Verdicts;
import pcndb.support.InputException;
import pcndb.support.Progress;

/** What {@code pcn} adds to the checker: a progress bar, and verdicts noted in the database. */
public final class CheckSupport {
  private CheckSupport() {}

  public static CheckProgress progressOn(Terminal terminal) {
    Progress display = terminal.progress();
    return new CheckProgress() {
      private long shown;

      @Override
      public void update(String stage, long done, long total) {
        if (done == 0) {
          display.begin(stage, total);
        } else {
          display.advance(done - shown);
        }
        shown = done;
        if (done == total) {
          // The checker prints through streams of its own, so the bar must not linger.
          terminal.endProgress();
        }
      }
    };
  }

  public static boolean isSigned(Path file) {
    return Files.exists(SignedSet.beside(file).manifest());
  }

  /** Says so if certificates were just added to a database that has been signed. */
  static void noteAdded(Path file, long added, Terminal terminal) {
    if (added > 0 && isSigned(file)) {
      String note =
          "%s.manifest was signed before these rows were added; 'pcn sign --db %s' signs all";
      terminal.note(note.formatted(file, file));
    }
  }

  /**
   * Leaves a file as it is if it is read-only or unsound, or if writing would move a backlog that
   * the checker has not seen. A note that cannot be made changes no verdict.
   */
  static void recordVerdicts(Path file, CheckReport report, Terminal terminal) {
    if (!Database.isWritable(file)
        || report.failures().stream().anyMatch(failure -> failure.claim() == Claim.SCHEMA)
        || Database.hasBacklog(file)) {
      return;
    }
    try (Database database = Database.openForWriting(file)) {
      database.transaction(
          () -> {
            database.verdicts().mark(keys(report.passed()));
            database.verdicts().clear(keys(report.failed()));
          });
    } catch (InputException e) {
      terminal.note("the verdicts were not recorded: " + e.getMessage());
    }
  }

  private static List<Verdicts.Key> keys(List<CheckedPair> pairs) {
    return pairs.stream().map(pair -> new Verdicts.Key(pair.n(), pair.q())).toList();
  }
}
