package pcndb.published;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import pcndb.producer.Certificate;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.store.ResultFiles;
import pcndb.store.ResultFiles.Result;
import pcndb.support.InputException;

/** One pair's published polynomial, and where it was found. */
public record PublishedRow(PublishedFolder folder, PairCollection collection, Result result) {
  /** Searches the parts of a collection that the copy has, without parsing any other row. */
  public static Optional<PublishedRow> find(
      PublishedFolder folder, PairCollection collection, Pair pair) throws IOException {
    String key = pair.n() + "\t" + pair.q() + "\t";
    for (PairCollection part : collection.parts()) {
      try (InputStream in = folder.read(part.resultsFile(pair.n()))) {
        Optional<String> line =
            in == null
                ? Optional.empty()
                : Published.lines(in).filter(l -> l.startsWith(key)).findFirst();
        if (line.isPresent()) {
          return Optional.of(new PublishedRow(folder, part, ResultFiles.parse(line.get())));
        }
      }
    }
    return Optional.empty();
  }

  /** Builds the evidence, which is not shipped, with no search. */
  public Certificate certificate(Duration budget) {
    try {
      Certificate c =
          Producer.of(folder.hints(), budget).certify(result.pair(), result.polynomial());
      if (!result.equals(new Result(c.pair(), c.modulus(), c.polynomial()))) {
        throw new InputException("its modulus or its spelling is not the stored one");
      }
      return c;
    } catch (InputException e) {
      throw new InputException(
          "the row of %s in %s is wrong: %s; '%s' names every fault"
              .formatted(
                  result.pair(),
                  folder.description(),
                  e.getMessage(),
                  folder.checkCommand(collection)),
          e);
    }
  }
}
