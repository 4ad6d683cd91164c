package pcndb.cli.lookup;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.PairOptions;
import pcndb.cli.options.ProducerOptions;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.producer.Certificate;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.support.UndecidedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "find",
    description = {
      "Compute the smallest PCN polynomial of a pair, or of each in some ranges.",
      "For one pair, the first line is the polynomial. No database is used, and the checker is not run.",
      "n is from 2 to 1024, and q a prime below 2^31 or a prime power up to 2^22."
    },
    footer = {
      "  pcn find --q 7 --n 6",
      "  pcn find --q 7^3 --n 12 --json",
      "  pcn find --q 2..9 --n 2..6"
    })
public final class FindCommand implements Callable<Integer> {
  @Mixin private PairOptions pairOptions;
  @Mixin private ProducerOptions producerOptions;
  @Mixin private JsonOption json;
  @Mixin private Terminal terminal;

  @Override
  public Integer call() {
    List<Pair> pairs = pairOptions.pairs();
    Producer producer = producerOptions.producer();
    if (pairs.size() == 1) {
      print(producer.certify(pairs.get(0)), false);
      return ExitStatus.HOLDS;
    }
    int status = ExitStatus.HOLDS;
    for (Pair pair : pairs) {
      try {
        print(producer.certify(pair), true);
      } catch (UndecidedException e) {
        terminal.err().println("pcn: undecided " + pair + ": " + e.getMessage());
        status = ExitStatus.UNDECIDED;
      }
    }
    return status;
  }

  private void print(Certificate certificate, boolean headed) {
    PrintWriter out = terminal.out();
    if (json.enabled()) {
      JsonOption.print(out, CertificateView.json(certificate));
    } else {
      if (headed) {
        out.println("# " + certificate.pair());
      }
      CertificateView.printResult(certificate, out);
    }
    out.flush();
  }
}
