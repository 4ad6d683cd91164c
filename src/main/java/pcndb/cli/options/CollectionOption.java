package pcndb.cli.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.published.PairCollection;
import pcndb.support.InputException;
import picocli.CommandLine.Option;

/** The {@code --collection} option of the commands that produce results. */
public final class CollectionOption {
  @Option(
      names = "--collection",
      paramLabel = "NAME",
      description =
          "Work on one collection of pairs: standard (q < n^4, in 13 degrees up to 30), which is the default, or extended (small fields, in degrees up to 1024).")
  private @Nullable PairCollection collection;

  public PairCollection get() {
    if (collection == PairCollection.ALL) {
      throw new InputException(
          "--collection all serves only for reading; here choose standard or extended");
    }
    return given().orElse(PairCollection.STANDARD);
  }

  /** The collection, if the user named one. */
  public Optional<PairCollection> given() {
    return Optional.ofNullable(collection);
  }
}
