package pcndb.checker.judge;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcndb.checker.CheckerException;
import pcndb.checker.algebra.Budget;
import pcndb.checker.algebra.Field;
import pcndb.checker.algebra.Notation;
import pcndb.checker.algebra.Orbit;
import pcndb.checker.algebra.Polynomials;
import pcndb.checker.algebra.Replay;
import pcndb.checker.algebra.Ring;
import pcndb.checker.algebra.SmallIntegers;

/** Decides whether someone's polynomial or element is PCN. Thread-safe. */
public final class Judge {
  private Judge() {}

  /**
   * Judges a polynomial over F_q.
   *
   * @param f the codes of a monic polynomial of degree 2 to 1024
   * @param minimal whether to ask if it is the smallest. Coefficients are then ordered as
   *     polynomials in a modulo the given modulus, which is the standard order for Conway's.
   */
  public static Verdict polynomial(
      FieldSpec base, List<Integer> f, Evidence evidence, boolean minimal, Duration limit) {
    Budget budget = new Budget(limit);
    boolean provedPcn = false;
    try {
      Optional<Field> field = base.field();
      if (field.isEmpty()) {
        return new Verdict.ReducibleModulus();
      }
      Ring ring = FieldSpec.ring(field.get(), f, budget);
      Verdict verdict = judge(ring, ring.x(), 1, evidence, budget);
      provedPcn = verdict instanceof Verdict.Passes;
      if (!provedPcn || !minimal) {
        return verdict;
      }
      return new Replay(ring.field, ring.n, List.copyOf(evidence.factors().keySet()), budget)
          .earlierThan(FieldSpec.codes(f, ring.field.q))
          .<Verdict>map(g -> new Verdict.NotSmallest(boxed(g), Notation.polynomial(base.p(), g)))
          .orElse(new Verdict.Passes(true));
    } catch (Budget.Spent e) {
      return new Verdict.OutOfTime(provedPcn);
    }
  }

  /**
   * Judges the element w of F_p[x]/(f) over the subfield F_q, q = p^r.
   *
   * @param f the coefficients of a monic polynomial over F_p of degree r·n, from 2 to 1024
   * @param w at most r·n coefficients
   */
  public static Verdict element(
      int p, int r, List<Integer> f, List<Integer> w, Evidence evidence, Duration limit) {
    Budget budget = new Budget(limit);
    Ring ring = FieldSpec.ring(new FieldSpec(p, 1).field().orElseThrow(), f, budget);
    if (r < 1 || ring.n % r != 0) {
      throw new CheckerException("the degree " + ring.n + " is not a multiple of r = " + r);
    }
    try {
      return judge(ring, coordinates(ring, w), r, evidence, budget);
    } catch (Budget.Spent e) {
      return new Verdict.OutOfTime(false);
    }
  }

  static int[] coordinates(Ring ring, List<Integer> w) {
    int[] codes = FieldSpec.codes(w, ring.field.q);
    if (Polynomials.degree(codes) >= ring.n) {
      throw new CheckerException("the element must have a degree below " + ring.n);
    }
    return Arrays.copyOf(codes, ring.n);
  }

  static List<Integer> boxed(int[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  /** Judges w over the subfield of degree r over the ring's field of coefficients. */
  private static Verdict judge(Ring ring, int[] w, int r, Evidence evidence, Budget budget) {
    if (!ring.isIrreducible()) {
      return new Verdict.Reducible();
    }
    List<Integer> divisors = boxed(SmallIntegers.divisors(ring.n / r));
    if (Polynomials.degree(w) < 0) {
      return new Verdict.NotPrimitive(List.of(), null, divisors);
    }
    Orbit orbit = new Orbit(ring, w);
    Subfields subfields = new Subfields(ring);
    List<Integer> notNormal =
        divisors.stream().filter(d -> !subfields.isNormal(orbit, r * d)).toList();
    BigInteger groupOrder = Orbit.groupOrder(ring.field.q, ring.n);
    Factors factors = Factors.examine(groupOrder, evidence, budget);
    List<BigInteger> failing =
        orbit.cofactorPowers(factors.usable()).entrySet().stream()
            .filter(power -> Ring.isOne(power.getValue()))
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    Verdict flaw = factors.flaw();
    if (!failing.isEmpty()) {
      BigInteger order = flaw == null ? order(orbit, groupOrder, failing) : null;
      return new Verdict.NotPrimitive(failing, order, notNormal);
    }
    if (!notNormal.isEmpty()) {
      return new Verdict.NotNormal(notNormal, flaw == null);
    }
    return flaw == null ? new Verdict.Passes(false) : flaw;
  }

  /** The exact order, given all the primes by which it falls short of the group's. */
  private static BigInteger order(Orbit orbit, BigInteger groupOrder, List<BigInteger> failing) {
    BigInteger order = groupOrder;
    for (BigInteger prime : failing) {
      BigInteger power = prime;
      do {
        order = order.divide(prime);
        power = power.multiply(prime);
      } while (groupOrder.mod(power).signum() == 0 && Ring.isOne(orbit.cofactorPower(power)));
    }
    return order;
  }
}
