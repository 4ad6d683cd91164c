package pcndb.cli.lookup;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import pcndb.cli.dataset.ExistenceAnswer;
import pcndb.cli.options.BudgetOption;
import pcndb.cli.options.DatabaseOption;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.OnePairOptions;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.normal.FieldSize;
import pcndb.producer.Certificate;
import pcndb.producer.Pair;
import pcndb.published.Published;
import pcndb.published.PublishedRow;
import pcndb.store.Database;
import pcndb.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "show",
    description = {
      "Print the certificate of one pair, with its evidence.",
      "It looks in pcn.db and then in both published collections; with --db, in that file alone. For a pair with no certificate it says why a PCN element exists."
    },
    footer = {"  pcn show --q 343 --n 30", "  pcn show --q 2^4 --n 10 --db other.db --json"})
public final class ShowCommand implements Callable<Integer> {
  @Mixin private OnePairOptions typed;

  @Mixin private DatabaseOption file;

  @Option(names = "--published", description = "Do not look in pcn.db.")
  private boolean published;

  @Mixin private BudgetOption budget;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() throws IOException {
    if (published && file.given()) {
      throw new InputException("--published and --db exclude each other");
    }
    BigInteger q = typed.q();
    BigInteger n = typed.n();
    Optional<Pair> pair = withinLimits(q, n);
    if (!published && file.isInUse() && showStored(pair)) {
      return ExitStatus.HOLDS;
    }
    Optional<PublishedRow> row =
        pair.isEmpty() ? Optional.empty() : PublishedRow.find(Published.PACKED, pair.get());
    if (row.isPresent() && !file.given()) {
      showPublished(row.get());
      return ExitStatus.HOLDS;
    }
    String advice =
        row.isPresent()
            ? "; 'pcn show --published' has one"
            : pair.map(p -> "; 'pcn find' computes the polynomial").orElse("");
    ExistenceAnswer answer = ExistenceAnswer.of(q, n);
    showExistence(answer, advice);
    if (file.given()) {
      // Scripts ask a named file whether it holds a pair, so that answer keeps its status.
      String name = pair.map(Pair::toString).orElse("this pair");
      throw new InputException(file.path() + " has no certificate for " + name + advice);
    }
    return answer.status();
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
    try (Database database = Database.openReadOnly(file.path())) {
      Optional<Certificate> found = pair.flatMap(database.certificates()::find);
      if (found.isPresent()) {
        Pair at = found.get().pair();
        boolean verified = database.verdicts().verifiedQ(at.n(), at.q(), at.q()).length > 0;
        print(
            found.get(),
            file.path().toString(),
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
        "the published " + row.collection() + " collection, with the evidence built just now",
        false,
        "not here; '%s --q %s --n %s' checks it"
            .formatted(row.collection().checkCommand(), pair.q(), pair.n()));
  }

  private void print(Certificate certificate, String source, boolean verified, String inWords) {
    PrintWriter out = terminal.out();
    if (json.enabled()) {
      Map<String, @Nullable Object> fields = CertificateView.json(certificate);
      fields.put("verified", verified);
      fields.put("source", source);
      JsonOption.print(out, fields);
      return;
    }
    CertificateView.printResult(certificate, out);
    out.println("verified: " + inWords);
    out.println("source: " + Terminal.oneLine(source));
    CertificateView.printEvidence(certificate, out);
  }

  /**
   * With --db and --json standard output stays empty, since a script would expect a certificate.
   */
  private void showExistence(ExistenceAnswer answer, String advice) {
    if (!json.enabled()) {
      if (!file.given()) {
        terminal
            .out()
            .println("source: the existence theorem, as no table holds this pair" + advice);
      }
      answer.printText(terminal.out());
    } else if (!file.given()) {
      Map<String, @Nullable Object> fields = answer.toMap();
      fields.put("source", "the existence theorem");
      JsonOption.print(terminal.out(), fields);
    }
  }
}
