package pcndb.checker.judge;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pcndb.checker.CheckerException;
import pcndb.checker.algebra.Budget;
import pcndb.checker.algebra.Field;
import pcndb.checker.algebra.Memory;
import pcndb.checker.algebra.Notation;
import pcndb.checker.algebra.Orbit;
import pcndb.checker.algebra.Polynomials;
import pcndb.checker.algebra.Replay;
import pcndb.checker.algebra.Ring;
import pcndb.checker.algebra.SmallIntegers;

/** Decides whether someone's polynomial or element is PCN, or a part of that. Thread-safe. */
public final class Judge {
  private Judge() {}

  /**
   * Judges whether a polynomial over F_q is PCN.
   *
   * @param f the codes of a monic polynomial of degree 1 to 1024
   * @param minimal whether to ask if it is the smallest. Coefficients are then ordered as
   *     polynomials in a modulo the given modulus, which is the standard order for Conway's.
   */
  public static Verdict polynomial(
      FieldSpec base, List<Integer> f, Evidence evidence, boolean minimal, Duration limit) {
    return inTurn(base, f, limit, budget -> pcn(base, f, evidence, minimal, budget));
  }

  /** Starts the clock once the heap has room for the work. */
  private static Verdict inTurn(
      FieldSpec base, List<Integer> f, Duration limit, Function<Budget, Verdict> work) {
    return Memory.withRoomFor(
        base.p(), base.r(), f.size() - 1L, () -> work.apply(new Budget(limit)));
  }

  private static Verdict pcn(
      FieldSpec base, List<Integer> f, Evidence evidence, boolean minimal, Budget budget) {
    Verdict verdict = root(base, f, Property.PCN, evidence, budget);
    if (!minimal || !(verdict instanceof Verdict.Passes)) {
      return verdict;
    }
    Field field = base.field().orElseThrow();
    try {
      return new Replay(field, f.size() - 1, List.copyOf(evidence.factors().keySet()), budget)
          .earlierThan(FieldSpec.codes(f, field.q))
          .<Verdict>map(g -> new Verdict.NotSmallest(boxed(g), Notation.polynomial(base.p(), g)))
          .orElse(new Verdict.Passes(true));
    } catch (Budget.Spent e) {
      return new Verdict.OutOfTime(true);
    }
  }

  /**
   * Judges one property of a polynomial over F_q. The verdict says nothing of what the property
   * does not include, and the evidence is looked at only if it includes primitivity.
   *
   * @param f the codes of a monic polynomial of degree 1 to 1024
   */
  public static Verdict polynomial(
      FieldSpec base, List<Integer> f, Property property, Evidence evidence, Duration limit) {
    return inTurn(base, f, limit, budget -> root(base, f, property, evidence, budget));
  }

  private static Verdict root(
      FieldSpec base, List<Integer> f, Property property, Evidence evidence, Budget budget) {
    return base.field()
        .map(field -> FieldSpec.ring(field, f, budget))
        .map(ring -> judge(ring, ring.x(), 1, property, evidence, budget))
        .orElse(new Verdict.ReducibleModulus());
  }

  /**
   * Judges whether the element w of F_p[x]/(f) is PCN over the subfield F_q, q = p^r.
   *
   * @param f the coefficients of a monic polynomial over F_p of degree r·n, from 1 to 1024
   * @param w at most r·n coefficients
   */
  public static Verdict element(
      int p, int r, List<Integer> f, List<Integer> w, Evidence evidence, Duration limit) {
    return element(p, r, f, w, Property.PCN, evidence, limit);
  }

  /** The same for one property of w. {@link Property#IRREDUCIBLE} is about f alone. */
  public static Verdict element(
      int p,
      int r,
      List<Integer> f,
      List<Integer> w,
      Property property,
      Evidence evidence,
      Duration limit) {
    FieldSpec base = new FieldSpec(p, 1);
    return inTurn(
        base,
        f,
        limit,
        budget -> {
          Ring ring = FieldSpec.ring(base.field().orElseThrow(), f, budget);
          if (r < 1 || ring.n % r != 0) {
            throw new CheckerException("the degree " + ring.n + " is not a multiple of r = " + r);
          }
          return judge(ring, coordinates(ring, w), r, property, evidence, budget);
        });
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
  private static Verdict judge(
      Ring ring, int[] w, int r, Property property, Evidence evidence, Budget budget) {
    try {
      if (!ring.isIrreducible()) {
        return new Verdict.Reducible();
      }
      return property == Property.IRREDUCIBLE
          ? new Verdict.Passes(false)
          : judgeInField(ring, w, r, property, evidence, budget);
    } catch (Budget.Spent e) {
      return new Verdict.OutOfTime(false);
    }
  }

  private static Verdict judgeInField(
      Ring ring, int[] w, int r, Property property, Evidence evidence, Budget budget) {
    Orbit orbit = new Orbit(ring, w);
    Subfields subfields = new Subfields(ring);
    List<Integer> notNormal =
        boxed(SmallIntegers.divisors(ring.n / r)).stream()
            .filter(d -> property.includesNormalOver(d) && !subfields.isNormal(orbit, r * d))
            .toList();
    if (!property.includesPrimitive()) {
      return notNormal.isEmpty()
          ? new Verdict.Passes(false)
          : new Verdict.NotNormal(notNormal, false);
    }
    if (Polynomials.degree(w) < 0) {
      return new Verdict.NotPrimitive(List.of(), null, notNormal);
    }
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
