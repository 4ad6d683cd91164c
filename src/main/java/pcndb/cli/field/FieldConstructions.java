package pcndb.cli.field;

import org.jspecify.annotations.Nullable;
import pcndb.fields.Polynomial;
import pcndb.normal.CyclotomicModule;
import pcndb.normal.GaloisField;
import pcndb.normal.LinearConstructions;
import pcndb.normal.MultiplicativeGroup;
import pcndb.normal.RandomConstructions;
import pcndb.support.Deadline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code pcn field} tools that construct an element. */
final class FieldConstructions {
  private FieldConstructions() {}

  private static Facts element(Polynomial u) {
    return new Facts().with("element", u);
  }

  @Command(
      name = "normal",
      description = "Construct a normal element.",
      footer = {
        "  pcn field normal --q 2 --n 571 --seed 7",
        "  pcn field normal --q 65537 --n 200 --method greedy"
      })
  static final class Normal extends FieldCommand.Tool {
    enum NormalMethod {
      RANDOM,
      LINEAR,
      EIGENVECTORS,
      GREEDY
    }

    @Mixin private FieldOptions options;

    @Option(
        names = "--method",
        paramLabel = "METHOD",
        description =
            "random (the default), linear (by linear algebra), or one of Stepanov and"
                + " Shparlinski's two: eigenvectors needs gcd(n, q) = 1, and greedy needs q > n as well.")
    private NormalMethod method = NormalMethod.RANDOM;

    @Option(
        names = "--failure",
        paramLabel = "EPS",
        description = "The probability with which the random method may give up (default: 1e-12).")
    private double failure = 1e-12;

    @Mixin private SeedOption seed;

    @Override
    Facts compute(Deadline deadline) {
      GaloisField field = options.field(deadline);
      LinearConstructions linear = new LinearConstructions(field);
      return switch (method) {
        case RANDOM -> drawn(field);
        case LINEAR -> element(linear.normal()).in(field, options);
        case EIGENVECTORS -> element(linear.normalFromEigenvectors()).in(field, options);
        case GREEDY -> element(linear.normalGreedily()).in(field, options);
      };
    }

    private Facts drawn(GaloisField field) {
      RandomConstructions.Draw draw = new RandomConstructions(field, seed.random()).normal(failure);
      return element(draw.element())
          .in(field, options)
          .with("draws", draw.draws())
          .with("allowed draws", draw.allowedDraws());
    }
  }

  @Command(
      name = "with-order",
      description = "Construct an element with the given q-order (see 'pcn field q-order').",
      footer = "  pcn field with-order --q 2 --n 6 \"(x + 1)^2 * (x^2 + x + 1)\"")
  static final class WithOrder extends FieldCommand.Tool {
    enum OrderMethod {
      RANDOM,
      LINEAR
    }

    @Mixin private FieldOptions options;

    @Option(
        names = "--method",
        paramLabel = "METHOD",
        description =
            "random (the default) starts from a random normal element, and linear uses linear"
                + " algebra alone.")
    private OrderMethod method = OrderMethod.RANDOM;

    @Mixin private SeedOption seed;

    @Parameters(paramLabel = "ORDER", description = "A monic divisor of x^n - 1 over F_q.")
    private String order;

    @Override
    Facts compute(Deadline deadline) {
      GaloisField field = options.field(deadline);
      Polynomial g = options.monicPolynomial(field, order);
      Polynomial u =
          switch (method) {
            case RANDOM -> new RandomConstructions(field, seed.random()).withOrder(g);
            case LINEAR -> new LinearConstructions(field).withOrder(g);
          };
      return element(u).with("q-order", g).in(field, options);
    }
  }

  @Command(
      name = "completely-normal",
      description =
          "Construct a completely normal element, as a sum of complete generators of cyclotomic"
              + " modules (see docs/counting.md).",
      footer = {
        "  pcn field completely-normal --q 2 --n 12",
        "  pcn field completely-normal --q 2 --n 12 --module 3,4"
      })
  static final class CompletelyNormal extends FieldCommand.Tool {
    @Mixin private FieldOptions options;

    @Option(
        names = "--module",
        paramLabel = "K,T",
        description = "Construct just a complete generator of the cyclotomic module C(K,T).")
    private @Nullable String module;

    @Mixin private SeedOption seed;

    @Override
    Facts compute(Deadline deadline) {
      GaloisField field = options.field(deadline);
      RandomConstructions random = new RandomConstructions(field, seed.random());
      if (module != null) {
        return element(random.completeGenerator(FieldOptions.module(module))).in(field, options);
      }
      Polynomial u = random.completelyNormal();
      Facts facts = element(u).in(field, options);
      for (CyclotomicModule part : field.decomposition().modules()) {
        facts.with("component in " + part, field.component(u, part));
      }
      return facts;
    }
  }

  @Command(
      name = "primitive",
      description = "Construct a primitive element of F_{q^n}, or of F_q, by Gauss's method.",
      footer = {"  pcn field primitive --q 2 --n 8", "  pcn field primitive --q 41"})
  static final class Primitive extends FieldCommand.Tool {
    @Mixin private FieldOptions options;

    @Override
    Facts compute(Deadline deadline) {
      GaloisField field = options.fieldOrBase(deadline);
      return element(MultiplicativeGroup.of(field).primitiveElement()).in(field, options);
    }
  }

  @Command(
      name = "primitive-normal",
      description = "Construct a primitive normal element, as a power of a primitive one.",
      footer = "  pcn field primitive-normal --q 2 --modulus \"x^4 + x + 1\" x")
  static final class PrimitiveNormal extends FieldCommand.Tool {
    @Mixin private FieldOptions options;
    @Mixin private SeedOption seed;

    @Parameters(
        arity = "0..1",
        paramLabel = "PRIMITIVE",
        description = "The primitive element to start from (default: one by Gauss's method).")
    private @Nullable String primitive;

    @Override
    Facts compute(Deadline deadline) {
      GaloisField field = options.field(deadline);
      Polynomial given = primitive == null ? null : options.element(field, primitive);
      MultiplicativeGroup group = MultiplicativeGroup.of(field);
      Polynomial start = given == null ? group.primitiveElement() : given;
      RandomConstructions.Power power =
          new RandomConstructions(field, seed.random()).primitiveNormal(group, start);
      return element(power.element())
          .in(field, options)
          .with("primitive element", start)
          .with("exponent", power.exponent());
    }
  }
}
