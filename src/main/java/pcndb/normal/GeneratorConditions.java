package pcndb.normal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import pcndb.fields.Berlekamp;
import pcndb.fields.Extension;
import pcndb.fields.FiniteField;
import pcndb.fields.Matrix;
import pcndb.fields.Polynomial;
import pcndb.integers.Primes;

/**
 * Turns "generates the module over K = F_{q^d}" into linear conditions. If P(σ^d) annihilates the
 * module, u generates it just when (P/f)(σ^d)(u) ≠ 0 for each irreducible factor f of P over K.
 *
 * <p>The forms act on coordinates in the basis w, σ(w), σ²(w), … of one generator w over F_q.
 * Random choices affect only the time taken and the basis.
 */
final class GeneratorConditions {
  private final GaloisField field;
  private final Extension extension;
  private final FiniteField base;
  private final CyclotomicModule module;
  private final Random random = new Random(1);
  private final Conjugates generator;

  GeneratorConditions(GaloisField field, CyclotomicModule module) {
    this.field = field;
    this.module = module;
    extension = field.extension();
    base = field.base();
    Polynomial normal;
    do {
      normal = extension.random(random);
    } while (!field.isNormal(normal));
    generator = field.conjugates(field.conjugates(normal).apply(field.cofactor(module), 1));
  }

  /** The basis on whose coordinates the forms act. */
  List<Polynomial> basis() {
    return IntStream.range(0, module.dimension()).mapToObj(generator::get).toList();
  }

  /** The conditions for a complete generator. */
  List<Condition> overAllSubfields() {
    return Arrays.stream(Primes.divisors(module.character()))
        .boxed()
        .flatMap(d -> over(d).stream())
        .toList();
  }

  /** The conditions for a generator over F_{q^d}, for d dividing the module's character. */
  List<Condition> over(int d) {
    Polynomial annihilator = field.annihilator(module, d);
    List<Condition> conditions = new ArrayList<>();
    for (Polynomial h : Berlekamp.factor(annihilator, random, field.deadline()).irreducibles()) {
      Conjugates killedByH = field.conjugates(generator.apply(annihilator.divide(h), d));
      // Over K, h has this many factors, and they are conjugate under σ.
      int factors = (int) Primes.gcd(d, h.degree());
      List<Polynomial> cofactor =
          factors == 1
              ? List.of(Polynomial.one(base))
              : quotient(h, factorOverSubfield(h, d, h.degree() / factors, killedByH));
      for (int i = 0; i < factors; i++) {
        conditions.add(notKilledBy(cofactor, d, killedByH));
        cofactor = cofactor.stream().map(extension::frobenius).toList();
      }
    }
    return conditions;
  }

  /** The forms of the linear map that sends basis vector j to c(σ^d)(σ^j v). */
  private Condition notKilledBy(List<Polynomial> c, int d, Conjugates v) {
    int[][] images = new int[module.dimension()][];
    for (int j = 0; j < images.length; j++) {
      Budget.check(field.deadline(), "setting up the tests for " + module);
      Polynomial image = Polynomial.zero(base);
      for (int e = 0; e < c.size(); e++) {
        image = image.add(extension.multiply(c.get(e), v.get((d * e) + j)));
      }
      images[j] = extension.coordinates(image);
    }
    Matrix forms = Matrix.ofRows(base, images).transpose();
    return Condition.of(
        base, images.length, IntStream.range(0, forms.rowCount()).mapToObj(forms::row).toList());
  }

  /**
   * One irreducible factor of h over K, as the order of an element that lies in a single
   * irreducible submodule. Starting from a nonzero v with h(σ^d)(v) = 0, passing to an eigenvector
   * of a random operator removes v's parts in some of the submodules.
   */
  private List<Polynomial> factorOverSubfield(Polynomial h, int d, int degree, Conjugates start) {
    Polynomial v = start.get(0);
    AdditiveOrder order = field.qOrder(v, d);
    while (order.degree() > degree) {
      v = eigenvector(v, d, d * h.degree() / (int) Primes.gcd(d, h.degree()));
      order = field.qOrder(v, d);
    }
    return order.coefficients();
  }

  /**
   * Where σ^d acts as the root ζ of h, the operator Σ_j σ^j(c)·σ^(d·i·q^j) with c in K acts as the
   * trace of c·ζ^i from K(ζ) to F_q. So its minimal polynomial has its roots in F_q, and for any
   * two factors of h some c and i give different eigenvalues.
   */
  private Polynomial eigenvector(Polynomial v, int d, int traceTerms) {
    int[] weights = random.ints(d, 0, base.q()).toArray();
    Conjugates c = field.conjugates(Conjugates.combine(field.subfield(d), weights));
    int i = random.nextInt(field.degree() / d);
    Span span = new Span(base, field.degree());
    List<Polynomial> iterates = new ArrayList<>();
    Polynomial next = v;
    while (span.add(extension.coordinates(next))) {
      iterates.add(next);
      next = applyTrace(c, d * i, traceTerms, field.conjugates(next));
    }
    Polynomial minimal =
        Polynomial.monomial(base, 1, iterates.size())
            .subtract(Polynomial.of(base, span.coordinates(extension.coordinates(next))));
    Polynomial linear = Berlekamp.factor(minimal, random, field.deadline()).irreducibles().get(0);
    return Conjugates.combine(iterates, minimal.divide(linear).coefficients(iterates.size()));
  }

  private Polynomial applyTrace(Conjugates c, int firstShift, int terms, Conjugates v) {
    Polynomial sum = Polynomial.zero(base);
    long shift = firstShift;
    for (int j = 0; j < terms; j++, shift = shift * base.q() % field.degree()) {
      sum = sum.add(extension.multiply(c.get(j), v.get((int) shift)));
    }
    return sum;
  }

  /** The coefficients of h/f, for a monic factor f of h with coefficients in E. */
  private List<Polynomial> quotient(Polynomial h, List<Polynomial> f) {
    int degree = f.size() - 1;
    Polynomial[] rest = new Polynomial[h.degree() + 1];
    Arrays.setAll(rest, e -> Polynomial.of(base, h.coefficient(e)));
    for (int top = h.degree(); top >= degree; top--) {
      for (int e = 0; e < degree; e++) {
        int at = top - degree + e;
        rest[at] = rest[at].subtract(extension.multiply(rest[top], f.get(e)));
      }
    }
    return List.of(rest).subList(degree, rest.length);
  }
}
