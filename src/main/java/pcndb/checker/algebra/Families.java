package pcndb.checker.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Families of degree n that hold no PCN polynomial, because p divides n or n − 1. They have up to
 * q³ members, so {@link Replay} relies on these proofs instead of trying them. A <em>row</em> is
 * the polynomials of one shape that differ only in their constant c. Throughout, u is a root and
 * σ(u) = u^q.
 *
 * <p>Several use parity. For odd p, the discriminant of an irreducible polynomial is a square
 * exactly when n is odd. For p = 2 the same holds of a monic lift to the unramified extension of
 * Z_2 (Swan). There a unit that is 1 + 4t modulo 8 is a square exactly when y² + y = t has a root
 * in F_q. So 1 modulo 8 is a square, and 5 modulo 8 is one exactly when r is even.
 */
final class Families {
  private final Field field;
  private final int n;

  /** The k with n − 1 = p^k, or 0 if there is none. */
  private final int k;

  Families(Field field, int n) {
    this.field = field;
    this.n = n;
    this.k = logarithm(n - 1);
  }

  /** The e with m = p^e, or 0 if there is none. */
  private int logarithm(int m) {
    int e = 0;
    int rest = m;
    for (; rest > 1 && rest % field.p == 0; rest /= field.p) {
      e++;
    }
    return rest == 1 ? e : 0;
  }

  /** Whether the shape of f is proved to hold no PCN polynomial. */
  boolean isEmptyShape(int[] f) {
    if ((n - 1) % field.p == 0 && (hasWrongParity() || hasShortOrbits())) {
      return hasShape(f) || hasShape(f, 1);
    }
    return hasShape(f)
        && (isBinaryTrinomialReducible()
            || isAffineTrinomialReducible()
            || isNonicTrinomialImprimitive()
            || ((n % field.p != 0 || n % 2 == 0) && isRowOfWrongParity(f)));
  }

  /** Whether the exponents of f are 0, perhaps another one, n − 1 and n, all different. */
  private boolean hasShape(int[] f, int... other) {
    return Polynomials.weight(f) == 3 + other.length
        && f[0] != 0
        && f[n - 1] != 0
        && Arrays.stream(other).allMatch(e -> e < n - 1 && f[e] != 0);
  }

  /**
   * Whether f is a trinomial x^n + a x^(n−1) + c that its discriminant shows to be reducible
   * (Stickelberger). If f is irreducible, σ permutes its roots in one cycle, of sign (−1)^(n−1),
   * and multiplies Π (α_i − α_j) by that sign. So for odd p the square of this product is a square
   * in F_q exactly when n is odd. As f' = x^(n−2) (nx + (n−1)a), that square is ε c^(n−2) (n^n c +
   * (1−n)^(n−1) a^n), with ε = (−1)^(n(n−1)/2). Without it a check takes 30 % longer.
   */
  boolean isTrinomialOfWrongParity(int[] f) {
    if (field.p == 2 || !hasShape(f)) {
      return false;
    }
    int first = field.multiply(field.power(n % field.p, n), f[0]);
    int second =
        field.multiply(field.power(Math.floorMod(1 - n, field.p), n - 1), field.power(f[n - 1], n));
    int product = field.multiply(field.power(f[0], n - 2), field.add(first, second));
    int discriminant = n % 4 < 2 ? product : field.negate(product);
    return field.power(discriminant, (field.q - 1) / 2) != (n % 2 == 1 ? 1 : field.negate(1));
  }

  /**
   * Whether f is a trinomial x^n + a x^(n−1) + c whose row parity rules out. Let p be odd. The
   * discriminant is ± c^(n−2) a^n if p | n, and ± c^(n−1) if p | n − 1. A primitive norm (−1)^n c
   * is no square, so any one such c gives the verdict on all of them. Unless n is an odd multiple
   * of p, the verdict does not depend on a either.
   */
  boolean isRowOfWrongParity(int[] f) {
    if (field.p == 2 || n * (n - 1) % field.p != 0 || !hasShape(f)) {
      return false;
    }
    int norm = field.q - 1;
    while (!field.isNoPower(norm, 2)) {
      norm--;
    }
    int[] member = f.clone();
    member[0] = n % 2 == 0 ? norm : field.negate(norm);
    return isTrinomialOfWrongParity(member);
  }

  /**
   * Let n = p^e with e ≥ 2 and n ≠ 4, and x^n + a x^(n−1) + c be irreducible. Then 1/u is a root of
   * some z^n + Az + B with A ≠ 0, whose roots are the z + tw for one z, one w, and all t in F_n. On
   * them σ acts as t ↦ αt^q + β, and so σ^e as t ↦ α't + β'. Such a map has an order that is p or
   * prime to p. But σ is a cycle of length n, so σ^e has the order n/gcd(n, e), which p² divides.
   */
  private boolean isAffineTrinomialReducible() {
    return logarithm(n) >= 2 && n != 4;
  }

  /**
   * Whether f is a trinomial x^p + a x^(p−1) + c whose row has no primitive member. If one is
   * irreducible, then as above σ acts as t ↦ αt + β, now on F_p, and α = 1 in a cycle of length p.
   * Here α = w^(q−1) and w^(p−1) = −a/c, so −a/c is a (p − 1)-th power in F_q. If a is an s-th
   * power for a prime s | p − 1, then so is the norm −c.
   */
  boolean isRowOfPowers(int[] f) {
    return n == field.p && hasShape(f) && !field.isNoPower(f[n - 1], n - 1);
  }

  /**
   * Let p = 2, 3 ∤ r, and x^9 + a x^8 + c be irreducible. Then 1/u is a root of some z^9 + Az + B,
   * and a w with w^7 = 1/u is a root of w^64 + Aw^8 + Bw. Those roots form a plane over F_8, on
   * which M = σ³ is linear. M commutes with σ, which moves the elements of F_8 outside F_2, so its
   * trace and determinant lie in F_2. Hence M² = 1 or M³ = 1. The first would put u in F_{q^6}. The
   * second puts w in F_{q^9}, so u is a 7th power there, and is not primitive as 7 | q³ − 1.
   */
  private boolean isNonicTrinomialImprimitive() {
    return field.p == 2 && n == 9 && field.r % 3 != 0;
  }

  /**
   * Let p = 2, n ≥ 4, and f = x^n + a x^(n−1) + c with ac ≠ 0. Its lift has the discriminant given
   * at {@link #isTrinomialOfWrongParity}. Modulo 8 that is a square times ε(1 − n) for even n, and
   * times εn for odd n. This factor is 5 for n ≡ 3, 4, 5, 6 and 1 otherwise.
   */
  private boolean isBinaryTrinomialReducible() {
    boolean square = n % 8 < 3 || n % 8 == 7 || field.r % 2 == 0;
    return field.p == 2 && n >= 4 && square == (n % 2 == 0);
  }

  /**
   * Let p | n − 1, n be odd, and T = x^n + a x^(n−1) + b x + c, where b may be 0. Then T' = g =
   * x^(n−1) + b, and T = (x + a) g + (c − ab). If c = ab then x + a divides T. Otherwise T is c −
   * ab at each root of g, so the product of g(α) over the roots α of T is (c − ab)^(n−1), a square.
   * T is reducible if its discriminant is no square, as in these cases:
   *
   * <ol>
   *   <li>n and q are 3 modulo 4. The discriminant is minus that square, and −1 is no square.
   *   <li>p = 2, n ≡ 5 modulo 8, and r is odd. The lift has T' ≡ g + 4h modulo 8, with h = x^(n−1)
   *       + a x^(n−2), so its discriminant is a square times 1 + 4 Σ h(α)/g(α). Modulo 2 this sum
   *       is Σ h(α)/T'(α), which by Lagrange interpolation is h's leading coefficient, 1.
   * </ol>
   */
  private boolean hasWrongParity() {
    return (n % 4 == 3 && field.q % 4 == 3) || (field.p == 2 && n % 8 == 5 && field.r % 2 == 1);
  }

  /**
   * Let n − 1 = Q = p^k, and u be a root of an irreducible T as above, so that c ≠ ab. Then u^Q =
   * −(bu + c)/(u + a) = M(u) for a Möbius map M over F_q. Put g = gcd(k, r), and let φ raise
   * coefficients to the power Q, so that φ^(r/g) = 1. Applying the equation r/g times gives
   * u^(q^(k/g)) = A(u), with the matrix A = φ^(r/g−1)(M) ⋯ φ(M) M.
   *
   * <p>Since φ(A) = M A M⁻¹, the trace and determinant of A lie in F_q ∩ F_Q = F_{p^g}. So A^e is a
   * scalar for e = p^g − 1, p or p^g + 1, as its eigenvalues are distinct in that field, equal, or
   * conjugate over it. Hence u has at most (k/g)(p^g + 1) conjugates, and that must not be below n.
   */
  private boolean hasShortOrbits() {
    int g = BigInteger.valueOf(k).gcd(BigInteger.valueOf(field.r)).intValue();
    return k > 0 && (k / g) * (Field.size(field.p, g) + 1) < n;
  }

  /** Whether f is proved not to be irreducible and normal, whatever its constant is. */
  boolean isRowNeverNormal(int[] f) {
    return k > 0 && (isSymmetric(f) || isShiftedBinomial(f));
  }

  /**
   * Let p be odd, n − 1 a power of p, and f = x^n + a x^(n−1) + b x² + c with a^(n−2) + 2b = 0.
   * Then f(y − a) = y^n + b y² + (a²b + c) is even in y. So if f is irreducible, u and its
   * conjugate u' = σ^(n/2)(u) add up to −2a, and so do σ(u) and σ(u'). As n ≥ 4 these are four
   * different conjugates, and u is not normal.
   */
  private boolean isSymmetric(int[] f) {
    return field.p != 2
        && hasShape(f, 2)
        && field.add(field.power(f[n - 1], n - 2), field.add(f[2], f[2])) == 0;
  }

  /**
   * Let n − 1 be a power of p, and f = x^n + a x^(n−1) + a^(n−1) x + c be irreducible. Then y = u +
   * a has y^n in F_q. A prime ℓ | n divides q − 1, or else y^n would be an ℓ-th power in F_q and f
   * would factor. As y^ℓ has degree n/ℓ, σ^(n/ℓ)(y) = ζy with ζ^ℓ = 1, so ζ lies in F_q. Hence
   * (σ^(n/ℓ) − ζ)(σ − 1) kills u, and has a degree below n, since n ≥ 3.
   */
  private boolean isShiftedBinomial(int[] f) {
    return hasShape(f, 1) && f[1] == field.power(f[n - 1], n - 1);
  }
}
