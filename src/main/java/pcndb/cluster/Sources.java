package pcndb.cluster;

import static pcndb.store.jooq.Tables.CERTIFICATES;
import static pcndb.store.jooq.Tables.COMPLETENESS_CLAIMS;
import static pcndb.store.jooq.Tables.COUNTS;
import static pcndb.store.jooq.Tables.FACTORS;
import static pcndb.store.jooq.Tables.NORMALITY_WITNESSES;
import static pcndb.store.jooq.Tables.PRIME_PROOFS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jooq.Table;
import pcndb.store.Database;
import pcndb.support.InputException;
import pcndb.support.watch.Watch;

/** Finds the files of a merge, and refuses unusable ones before anything is written. */
final class Sources {
  /** Each claim costs a pass over its degree. Honest files have a few for each degree. */
  private static final int MAX_CLAIMS = 10_000;

  private static final List<Table<?>> TABLES_READ =
      List.of(
          CERTIFICATES, FACTORS, NORMALITY_WITNESSES, PRIME_PROOFS, COMPLETENESS_CLAIMS, COUNTS);

  private Sources() {}

  /** The named files and the *.db files of the named folders, but never the target itself. */
  static List<Path> list(List<Path> named, Path target) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : named) {
      for (Path file : Files.isDirectory(path) ? databasesIn(path) : List.of(path)) {
        if (!Files.exists(target) || !Files.exists(file) || !Files.isSameFile(file, target)) {
          files.add(file);
        }
      }
    }
    if (files.isEmpty()) {
      throw new InputException("there is nothing to merge: " + target + " is the target itself");
    }
    return files;
  }

  private static List<Path> databasesIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> files =
          entries
              .filter(Files::isRegularFile)
              .filter(file -> String.valueOf(file.getFileName()).matches("[^.].*\\.db"))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(folder + " holds no file named *.db");
      }
      return files;
    }
  }

  /** The number of certificates in a sound pcndb database. Anything else is thrown. */
  static int inspect(Path file) {
    try (Database source = openWhole(file)) {
      for (Table<?> table : TABLES_READ) {
        // Table by table, so that whatever else a stranger has put in the file is not touched.
        String finding =
            source
                .sql()
                .fetch("PRAGMA integrity_check(" + table.getName() + ")")
                .get(0)
                .get(0, String.class);
        if (!"ok".equals(finding)) {
          throw new InputException(file + " is damaged: " + finding);
        }
      }
      if (source.sql().fetchCount(COMPLETENESS_CLAIMS) > MAX_CLAIMS) {
        throw new InputException(file + " has more than " + MAX_CLAIMS + " completeness claims");
      }
      return source.sql().fetchCount(CERTIFICATES);
    }
  }

  /** Sources are often deleted after a merge, so none may keep certificates back. */
  private static Database openWhole(Path file) {
    Watch strict =
        Watch.start(
            warning -> {
              throw new InputException(warning);
            });
    try (strict) {
      return Database.openReadOnly(file);
    }
  }
}
