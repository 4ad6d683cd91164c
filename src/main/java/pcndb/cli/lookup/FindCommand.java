package pcndb.cli.lookup;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import pcndb.cli.options.JsonOption;
import pcndb.cli.options.PairOptions;
import pcndb.cli.options.ProducerOptions;
import pcndb.cli.options.ThreadsOption;
import pcndb.cli.terminal.ExitStatus;
import pcndb.cli.terminal.Terminal;
import pcndb.producer.Certificate;
import pcndb.producer.CertificateSink;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.producer.RunSummary;
import pcndb.support.Progress;
import pcndb.tables.export.CertificateJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "find",
    description = {
      "Compute the smallest PCN polynomial of a pair, and print it.",
      "Unlike 'show', it looks nothing up, so it serves for pairs beyond the published results. Unlike 'search', it stores nothing. It does not run the checker.",
      "The degree n is from 2 to 1024, and q is a prime below 2^31 or a prime power up to 2^22. For one pair, the first line of the output is the polynomial. Threads help only if there are several pairs."
    },
    footer = {
      "  pcn find --q 7 --n 6",
      "  pcn find --q 7^3 --n 12 --json",
      "  pcn find --q 2..9 --degrees 2..6 --threads 2"
    })
public final class FindCommand implements Callable<Integer> {
  @Mixin private PairOptions pairOptions;
  @Mixin private ProducerOptions producerOptions;
  @Mixin private ThreadsOption threads;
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
    CertificateSink printer =
        new CertificateSink() {
          @Override
          public void accept(List<Certificate> batch) {
            batch.forEach(certificate -> print(certificate, true));
          }

          @Override
          public void undecided(Pair pair, String reason) {
            terminal.note("undecided " + pair + ": " + reason);
          }
        };
    RunSummary run = producer.run(pairs, threads.count(), Progress.SILENT, printer);
    return run.certified() == pairs.size() ? ExitStatus.HOLDS : ExitStatus.UNDECIDED;
  }

  private void print(Certificate certificate, boolean headed) {
    PrintWriter out = terminal.out();
    if (json.enabled()) {
      JsonOption.print(out, CertificateJson.whole(certificate));
    } else {
      if (headed) {
        out.println("# " + certificate.pair());
      }
      CertificateView.printResult(certificate, out);
    }
    out.flush();
  }
}
