package pcndb.cli.field;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import pcndb.cli.options.OnePairOptions;
import pcndb.fields.Polynomial;
import pcndb.integers.Primes;
import pcndb.normal.CyclotomicModule;
import pcndb.normal.Decomposition;
import pcndb.normal.FieldSize;
import pcndb.normal.GaloisField;
import pcndb.normal.MultiplicativeGroup;
import pcndb.normal.Shares;
import pcndb.support.Deadline;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code pcn field} tools that examine an element or a field. */
final class FieldInspections {
  private FieldInspections() {}

  @Command(
      name = "q-order",
      description =
          "The q^d-order of an element u for each d | n: the least monic g(z) over F_{q^d} such"
              + " that g, applied to the map v -> v^(q^d), sends u to 0.",
      footer = "  pcn field q-order --q 2 --modulus \"x^6 + x^5 + 1\" x")
  static final class AdditiveOrders extends FieldCommand.Tool {
    @Mixin private FieldOptions options;

    @Parameters(paramLabel = "ELEMENT", description = FieldOptions.ELEMENT_HELP)
    private String element;

    @Override
    Facts compute(Deadline deadline) {
      GaloisField field = options.field(deadline);
      Polynomial u = options.element(field, element);
      Facts facts = new Facts();
      for (int d : Primes.divisors(field.degree())) {
        facts.with("order over q^" + d, field.qOrder(u, d));
      }
      return facts.with("element", u).in(field, options);
    }
  }

  @Command(
      name = "test",
      description = {
        "Test whether an element is completely normal.",
        "Says over which subfields it is normal, and whether its components in the cyclotomic"
            + " modules are complete generators (see docs/counting.md). The exit status is 0 if it"
            + " is completely normal or, with --over or --module, passes that one test."
      },
      footer = {
        "  pcn field test --q 2 --modulus \"x^6 + x^5 + 1\" x",
        "  pcn field test --q 2 --modulus \"x^6 + x^5 + 1\" --over 1 x"
      })
  static final class Tests extends FieldCommand.Tool {
    @Mixin private FieldOptions options;

    @Option(
        names = "--over",
        paramLabel = "D",
        description = "Test only whether it is normal over F_{q^D}.")
    private @Nullable Integer subfield;

    @Option(
        names = "--module",
        paramLabel = "K,T",
        description = "Test only whether it is a complete generator of the module C(K,T).")
    private @Nullable String module;

    @Parameters(paramLabel = "ELEMENT", description = FieldOptions.ELEMENT_HELP)
    private String element;

    @Override
    Facts compute(Deadline deadline) {
      if (subfield != null && module != null) {
        throw new InputException("--over and --module exclude each other");
      }
      GaloisField field = options.field(deadline);
      Polynomial u = options.element(field, element);
      return tests(field, u).with("element", u).in(field, options);
    }

    private Facts tests(GaloisField field, Polynomial u) {
      if (subfield != null) {
        return claim("normal over q^" + subfield, field.isNormal(u, subfield));
      }
      if (module != null) {
        CyclotomicModule chosen = FieldOptions.module(module);
        return claim("complete generator of " + chosen, field.isCompleteGenerator(u, chosen));
      }
      Facts facts = claim("completely normal", field.isCompletelyNormal(u));
      for (int d : Primes.divisors(field.degree())) {
        facts.with("normal over q^" + d, field.isNormal(u, d));
      }
      for (CyclotomicModule part : field.decomposition().modules()) {
        boolean generates = field.isCompleteGenerator(field.component(u, part), part);
        facts.with("component is a complete generator of " + part, generates);
      }
      return facts;
    }

    private static Facts claim(String name, boolean holds) {
      return new Facts().with(name, holds).claiming(holds);
    }
  }

  @Command(
      name = "order",
      description =
          "The multiplicative order of an element of F_{q^n}, or of F_q if only --q is given.",
      footer = {
        "  pcn field order --q 23 --modulus \"x^2 + 12x + 16\" x",
        "  pcn field order --q 256 \"a^3 + 1\""
      })
  static final class Order extends FieldCommand.Tool {
    @Mixin private FieldOptions options;

    @Parameters(paramLabel = "ELEMENT", description = FieldOptions.ELEMENT_HELP)
    private String element;

    @Override
    Facts compute(Deadline deadline) {
      GaloisField field = options.fieldOrBase(deadline);
      Polynomial u = options.element(field, element);
      MultiplicativeGroup group = MultiplicativeGroup.of(field);
      BigInteger order = group.orderOf(u);
      return new Facts()
          .with("order", order)
          .with("primitive", order.equals(group.order().product()))
          .with("group order", group.order())
          .with("element", u)
          .in(field, options);
    }
  }

  @Command(
      name = "share",
      description =
          "The fraction of the elements of F_{q^n} that are normal, exactly and as a lower"
              + " bound, and Carlitz's lower bound for the fraction that are primitive normal.",
      footer = "  pcn field share --q 3 --n 40")
  static final class Share extends FieldCommand.Tool {
    @Mixin private OnePairOptions typed;

    @Option(
        names = "--no-carlitz",
        description = "Leave out Carlitz's bound, which needs the factors of q^n - 1.")
    private boolean withoutCarlitz;

    @Override
    Facts compute(Deadline deadline) {
      if (typed.n().bitLength() >= Integer.SIZE) {
        throw new InputException("n is too large: it must be below 2^31");
      }
      Decomposition pair =
          new Decomposition(FieldSize.parse(typed.q().toString()), typed.n().intValue());
      Shares.Fraction share = Shares.normal(pair);
      Facts facts =
          new Facts()
              .with("normal share", share)
              .with("normal share rounded", share.doubleValue())
              .with("normal share lower bound", Shares.normalBound(pair));
      return withoutCarlitz ? facts : withCarlitz(facts, pair, deadline);
    }

    private static Facts withCarlitz(Facts facts, Decomposition pair, Deadline deadline) {
      try {
        return facts.with(
            "primitive normal share lower bound", Shares.carlitzBound(pair, deadline));
      } catch (UndecidedException e) {
        return facts.leavingOpen("Carlitz's bound was not computed: " + e.getMessage());
      }
    }
  }
}
