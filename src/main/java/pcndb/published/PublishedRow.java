package pcndb.published;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import pcndb.integers.table.FactorTable;
import pcndb.producer.Certificate;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.store.ResultFiles;
import pcndb.store.ResultFiles.Result;
import pcndb.support.InputException;

/** One pair's published polynomial, and the collection that has it. */
public record PublishedRow(PairCollection collection, Result result) {
  /** Searches both collections, without parsing any other row. */
  public static Optional<PublishedRow> find(Published.Source source, Pair pair) throws IOException {
    String key = pair.n() + "\t" + pair.q() + "\t";
    for (PairCollection collection : PairCollection.ALL.parts()) {
      try (InputStream in =
          collection.contains(pair) ? source.open(collection.resultsFile(pair.n())) : null) {
        Optional<String> line =
            in == null
                ? Optional.empty()
                : Published.lines(in).filter(l -> l.startsWith(key)).findFirst();
        if (line.isPresent()) {
          return Optional.of(new PublishedRow(collection, ResultFiles.parse(line.get())));
        }
      }
    }
    return Optional.empty();
  }

  /** Builds the evidence, which is not shipped, with no search. */
  public Certificate certificate(Duration budget) {
    try {
      Certificate c =
          Producer.of(FactorTable.shipped(), budget).certify(result.pair(), result.polynomial());
      if (!result.equals(new Result(c.pair(), c.modulus(), c.polynomial()))) {
        throw new InputException("its modulus or its spelling is not the stored one");
      }
      return c;
    } catch (InputException e) {
      throw new InputException(
          "the published row of %s is wrong: %s; '%s' names every fault"
              .formatted(result.pair(), e.getMessage(), collection.checkCommand()),
          e);
    }
  }
}
