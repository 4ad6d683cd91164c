package pcndb.cli.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.published.PairCollection;
import pcndb.support.InputException;
import picocli.CommandLine.Option;

/** The {@code --collection} option. */
public final class CollectionOption {
  @Option(
      names = "--collection",
      paramLabel = "NAME",
      description = "standard (the default), or extended: small fields up to n = 1024.")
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
