package pcndb.published.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import pcndb.producer.Pair;
import pcndb.published.PairCollection;
import pcndb.published.PublishedFolder;
import pcndb.published.PublishedRow;
import pcndb.store.ResultFiles.Result;

/**
 * The published smallest PCN polynomials of both collections. Looking one up verifies nothing:
 * {@link pcndb.producer.Producer#certify(Pair, String)} builds its evidence, and {@link
 * pcndb.checker.Checker} checks that.
 */
public final class PublishedPolynomials {
  private PublishedPolynomials() {}

  /** The result for a pair in the copy that came with this library, if it has one. */
  public static Optional<Result> find(Pair pair) throws IOException {
    return find(PublishedFolder.own(), pair);
  }

  /**
   * The result for a pair in a folder such as certificates/, if it has one.
   *
   * @throws pcndb.support.InputException if the folder is not one that {@code pcn publish} writes
   */
  public static Optional<Result> find(Path folder, Pair pair) throws IOException {
    return find(PublishedFolder.open(Optional.of(folder)), pair);
  }

  private static Optional<Result> find(PublishedFolder copy, Pair pair) throws IOException {
    try (copy) {
      return PublishedRow.find(copy, PairCollection.ALL, pair).map(PublishedRow::result);
    }
  }
}
