package pcndb.cli.factors;

import picocli.CommandLine.Command;

@Command(
    name = "factors",
    description = {
      "Inspect and extend the table of known prime factors of q^n - 1.",
      "For q = p^r, q^n - 1 is the product of the cyclotomic values Phi_d(p) with d | rn."
          + " pcn comes with a table of their primes that are slow to find, and you can keep"
          + " another with --table. A composite part that neither table splits is an open"
          + " cofactor. No entry is trusted: each is tested as a divisor and proved prime before a"
          + " certificate uses it."
    },
    subcommands = {
      FactorsStatusCommand.class,
      FactorsRunCommand.class,
      FactorsExportCommand.class,
      FactorsImportCommand.class
    },
    footer = {
      "  pcn factors status --degrees 28",
      "  pcn factors run --degrees 36 --max-q 2000 --table my-factors",
      "  pcn prove --degrees 36 --max-q 2000 --table my-factors"
    })
public final class FactorsCommand {}
