package pcndb.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import pcndb.fields.kernel.Coefficients;
import pcndb.integers.PrimePower;
import pcndb.integers.Primes;

/**
 * Conway polynomials, by search from the definition.
 *
 * <p>The Conway polynomial of F_{p^r} is the first primitive x^r − c₁x^(r−1) + c₂x^(r−2) − … in the
 * lexicographic order of (c₁, …, c_r) whose root has as its norm to each subfield a root of that
 * subfield's Conway polynomial.
 */
public final class Conway {
  /** Holds only the few hundred sizes that are not prime. */
  private static final Map<PrimePower, Polynomial> FOUND = new ConcurrentHashMap<>();

  private final FiniteField prime;
  private final int r;
  private final int groupOrder;
  private final long[] groupPrimes;
  private final QuotientRing ring;

  /** Norms compose, so the maximal subfields settle the others. Largest first. */
  private final List<Polynomial> maximalSubfields = new ArrayList<>();

  private Conway(PrimePower size) {
    prime = FiniteField.of(size.p());
    r = size.r();
    groupOrder = size.q() - 1;
    groupPrimes = Primes.factorsOf(groupOrder);
    ring = new QuotientRing(prime, r);
    for (long index : Primes.factorsOf(r)) {
      maximalSubfields.add(polynomial(new PrimePower(size.p(), r / (int) index)));
    }
  }

  /** The Conway polynomial of the field of this size, over F_p. */
  public static Polynomial polynomial(PrimePower size) {
    if (size.r() == 1) {
      FiniteField field = FiniteField.of(size);
      return Polynomial.of(field, field.negate(field.primitiveElement()), 1);
    }
    Polynomial found = FOUND.get(size);
    if (found == null) {
      found = new Conway(size).search();
      FOUND.put(size, found);
    }
    return found;
  }

  private Polynomial search() {
    int p = prime.q();
    int[] f = new int[r + 1];
    f[r] = 1;
    // (c₁, …, c_r) are the digits of rank. The last is the norm to F_p, which is prescribed.
    for (int rank = prime.primitiveElement(); rank <= groupOrder; rank += p) {
      for (int i = 0, rest = rank; i < r; i++, rest /= p) {
        f[i] = (r - i) % 2 == 0 ? rest % p : prime.negate(rest % p);
      }
      ring.setModulus(f);
      if (maximalSubfields.stream().allMatch(this::normIsRootOf) && rootHasFullOrder()) {
        return Polynomial.of(prime, f);
      }
    }
    throw new AssertionError("every finite field has a Conway polynomial");
  }

  private boolean normIsRootOf(Polynomial subfield) {
    int[] norm = new int[r];
    ring.powerOfX(groupOrder / (new PrimePower(prime.q(), subfield.degree()).q() - 1), norm);
    int[] value = new int[r];
    for (int e = subfield.degree(); e >= 0; e--) {
      ring.multiply(value, norm, value);
      value[0] = prime.add(value[0], subfield.coefficient(e));
    }
    return Coefficients.length(value, r) == 0;
  }

  /** A ring of q elements with a unit of order q − 1 is a field, so this shows irreducibility. */
  private boolean rootHasFullOrder() {
    return powerIsOne(groupOrder)
        && Arrays.stream(groupPrimes).noneMatch(factor -> powerIsOne(groupOrder / factor));
  }

  private boolean powerIsOne(long e) {
    int[] power = new int[r];
    ring.powerOfX(e, power);
    return power[0] == 1 && Coefficients.length(power, r) == 1;
  }
}
