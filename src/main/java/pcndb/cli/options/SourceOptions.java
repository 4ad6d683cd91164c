package pcndb.cli.options;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.cli.terminal.Terminal;
import pcndb.published.PairCollection;
import pcndb.published.Published;
import pcndb.published.PublishedFolder;
import pcndb.support.InputException;
import pcndb.tables.results.Filter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where results come from: a database, or a copy of the published files. */
public final class SourceOptions {
  @Mixin private DatabaseOption database;

  @Option(
      names = "--published",
      description =
          "Read the published results, without verifying them. This is the default where there is no pcn.db.")
  private boolean published;

  @Mixin private FolderOption folder;

  @Option(
      names = "--collection",
      paramLabel = "NAME",
      description =
          "Read only one collection of pairs: standard (q < n^4, in 13 degrees up to 30), extended (small fields, in degrees up to 1024) or all (both). By default a database is read whole; of the published results, 'show' reads both collections and other commands the standard one.")
  private @Nullable PairCollection collection;

  public DatabaseOption database() {
    return database;
  }

  public FolderOption folder() {
    return folder;
  }

  /** The collection that the user named. A database is then read only as far as it lies in it. */
  public Optional<PairCollection> collection() {
    return Optional.ofNullable(collection);
  }

  /** Whether the results are to come from the database. */
  public boolean usesDatabase() {
    if (asksForPublished() && database.given()) {
      throw new InputException(
          (published ? "--published" : "--folder") + " and --db exclude each other");
    }
    return !asksForPublished() && database.isInUse();
  }

  private boolean asksForPublished() {
    return published || folder.given().isPresent();
  }

  /**
   * The chosen collection of a copy. Says which copy that is, where the user might not expect it.
   */
  public Published published(PublishedFolder copy, Terminal terminal) throws IOException {
    Published chosen = new Published(copy, collection().orElse(PairCollection.STANDARD));
    String use = "this uses the published results in " + copy.description();
    if (!asksForPublished()) {
      terminal.note("there is no pcn.db here, so " + use);
    } else if (folder.given().isEmpty()
        && !copy.description().equals(PublishedFolder.own().description())) {
      terminal.note(use);
    }
    return chosen;
  }

  /** What a database is read for: the part of a choice that lies in {@link #collection}. */
  public Filter narrowed(Filter filter) {
    return collection().map(named -> filter.within(named::maxQ)).orElse(filter);
  }
}
