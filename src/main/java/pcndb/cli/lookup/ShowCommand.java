package pcndb.cli.lookup;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pcndb.cli.dataset.ExistenceAnswer;
import pcndb.cli.options.BudgetOption;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.OnePairOptions;
import pcndb.cli.options.SourceOptions;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.normal.FieldSize;
import pcndb.producer.Certificate;
import pcndb.producer.Pair;
import pcndb.published.PairCollection;
import pcndb.published.PublishedFolder;
import pcndb.published.PublishedRow;
import pcndb.store.Database;
import pcndb.support.InputException;
import pcndb.tables.export.CertificateJson;
import pcndb.tables.results.Filter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "show",
    description = {
      "Look up the smallest PCN polynomial of a pair, with its evidence.",
      "It looks in the database pcn.db and then in the published results; with --db, in that file alone. Unlike 'find', it never searches. If the pair is not there, it says why a PCN polynomial exists."
    },
    footer = {"  pcn show --q 343 --n 30", "  pcn show --q 2^4 --n 10 --db other.db --json"})
public final class ShowCommand implements Callable<Integer> {
  @Mixin private OnePairOptions typed;
  @Mixin private SourceOptions source;
  @Mixin private BudgetOption budget;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    BigInteger q = typed.q();
    BigInteger n = typed.n();
    Optional<Pair> pair = withinLimits(q, n);
    if (source.usesDatabase() && showStored(pair)) {
      return ExitStatus.HOLDS;
    }
    boolean named = source.database().given();
    try (PublishedFolder copy = source.folder().open()) {
      Optional<PublishedRow> row = find(copy, source.collection().orElse(PairCollection.ALL), pair);
      if (row.isPresent() && !named) {
        showPublished(row.get());
        return ExitStatus.HOLDS;
      }
      ExistenceAnswer answer = ExistenceAnswer.of(q, n, copy);
      String advice = advice(pair, find(copy, PairCollection.ALL, pair));
      if (named) {
        refuse(answer, pair, advice);
      }
      showExistence(answer, copy, advice);
      return answer.status();
    }
  }

  private static Optional<PublishedRow> find(
      PublishedFolder copy, PairCollection collection, Optional<Pair> pair) throws IOException {
    return pair.isEmpty() ? Optional.empty() : PublishedRow.find(copy, collection, pair.get());
  }

  /** How to come by the polynomial of a pair that was not found. */
  private static String advice(Optional<Pair> pair, Optional<PublishedRow> elsewhere) {
    if (elsewhere.isPresent()) {
      return "'pcn show --published' has one, in " + elsewhere.get().collection().title();
    }
    return pair.map(
            p ->
                "'pcn find --q %s --n %s' computes the smallest PCN polynomial, in seconds unless q^n - 1 is hard to factor"
                    .formatted(p.q(), p.n()))
        .orElse("it lies beyond the limits of 'pcn find'");
  }

  private static Optional<Pair> withinLimits(BigInteger q, BigInteger n) {
    if (q.bitLength() >= Integer.SIZE
        || n.bitLength() >= Integer.SIZE
        || n.intValue() < 2
        || n.intValue() > Pair.MAX_DEGREE) {
      return Optional.empty();
    }
    return FieldSize.of(q.longValue()).withArithmetic().map(field -> new Pair(field, n.intValue()));
  }

  private boolean showStored(Optional<Pair> pair) {
    Path file = source.database().path();
    try (Database database = Database.openReadOnly(file)) {
      Optional<Certificate> found =
          pair.filter(source.narrowed(Filter.ALL)::contains).flatMap(database.certificates()::find);
      if (found.isPresent()) {
        Pair at = found.get().pair();
        boolean verified = database.verdicts().verifiedQ(at.n(), at.q(), at.q()).length > 0;
        print(
            found.get(),
            file.toString(),
            verified,
            verified ? "yes, by the file's note of its last check" : "no; 'pcn check' checks it");
      }
      return found.isPresent();
    }
  }

  private void showPublished(PublishedRow row) {
    Pair pair = row.result().pair();
    print(
        row.certificate(budget.duration()),
        "the published %s collection in %s, with the evidence built just now"
            .formatted(row.collection(), row.folder().description()),
        false,
        "not here; '%s --q %s --n %s' checks it"
            .formatted(row.folder().checkCommand(row.collection()), pair.q(), pair.n()));
  }

  private void print(Certificate certificate, String from, boolean verified, String inWords) {
    PrintWriter out = terminal.out();
    if (json.enabled()) {
      JsonOption.print(
          out, CertificateJson.whole(certificate).put("verified", verified).put("source", from));
      return;
    }
    CertificateView.printResult(certificate, out);
    out.println("verified: " + Terminal.oneLine(inWords));
    out.println("source: " + Terminal.oneLine(from));
    CertificateView.printEvidence(certificate, out);
  }

  /**
   * Scripts ask a named file whether it holds a pair, so that answer has a status of its own, and
   * no JSON that they could take for a certificate.
   */
  private void refuse(ExistenceAnswer answer, Optional<Pair> pair, String advice) {
    if (!json.enabled()) {
      answer.printText(terminal.out());
    }
    throw new InputException(
        "%s has no certificate for %s%s; %s"
            .formatted(
                source.database().path(),
                pair.map(Pair::toString).orElse("this pair"),
                source.collection().map(named -> " in " + named.title()).orElse(""),
                advice));
  }

  private void showExistence(ExistenceAnswer answer, PublishedFolder copy, String advice) {
    PrintWriter out = terminal.out();
    if (json.enabled()) {
      Map<String, @Nullable Object> fields = answer.toMap();
      fields.put("source", "the existence theorem");
      fields.put("folder", copy.description());
      fields.put("advice", advice);
      JsonOption.print(out, fields);
      return;
    }
    String searched =
        source.collection().orElse(PairCollection.ALL).title()
            + " in "
            + Terminal.oneLine(copy.description());
    out.println("source: the existence theorem, as this pair is missing from " + searched);
    answer.printText(out);
    if (!answer.showsPolynomial()) {
      out.println("No polynomial was found for this pair; " + advice + ".");
    }
  }
}
