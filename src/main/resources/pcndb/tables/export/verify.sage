# Verifies primitive completely normal (PCN) polynomials with SageMath alone.
# Run it as: sage FILE.sage
#
# For each result at the end of this file, with u a root of f, it checks that
#   - p is prime, q = p^r, and the modulus is the Conway polynomial in Sage's table;
#   - f is monic and irreducible over F_q, of degree n and of the stated weight;
#   - the factors multiply to q^n - 1, and is_prime(proof=True) proves each of them prime;
#   - u is primitive;
#   - u is normal over F_(q^d) for every d dividing n.
#
# It does NOT check that f is the smallest such polynomial, that no pair (q, n) is missing,
# the witnesses and primality proofs that pcndb stores, or any signature.
#
# The last line printed is the verdict. The exit status is 0 if every claim holds, else not 0.

import sys

A = PolynomialRing(ZZ, "a")
X = PolynomialRing(A, "x")
a, x = A.gen(), X.gen()
checked = refuted = 0


def factor_order(p, k):
    """The factorization of p^k - 1, for results that come without one."""
    return list(prod(factor(cyclotomic_value(d, p)) for d in divisors(k)))


def root(f, p, r):
    """A root of the irreducible f, or a conjugate of one over F_p, which has the same order and is
    normal over the same fields. The product of the conjugates of f lies over F_p."""
    g = prod(f.parent()([c^(p^i) for c in f]) for i in range(r))
    h = GF(p)["x"]([GF(p)(c) for c in g]).factor()[0][0]
    return GF(p^h.degree(), "u", modulus=h).gen()


def is_normal(u, Q, m):
    """Hensel: u is normal over F_Q in degree m iff the sum of u^(Q^i) z^i is prime to z^m - 1."""
    conjugates = [u]
    while len(conjugates) < m:
        conjugates.append(conjugates[-1]^Q)
    Z = u.parent()["z"]
    return Z(conjugates).gcd(Z.gen()^m - 1).degree() == 0


def fault(q, n, p, r, modulus, f, weight, factors):
    """The first claim that is false, or None."""
    N = q^n - 1
    if not p.is_prime(proof=True) or q != p^r:
        return "q is not p^r with p prime"
    if (modulus != 0) if r == 1 else (GF(p)["a"](modulus) != GF(p)["a"](conway_polynomial(p, r))):
        return "the modulus is not the Conway polynomial"
    if r == 1 and any(c.degree() > 0 for c in X(f)):
        return "f is not over F_q"
    F = GF(p) if r == 1 else GF(q, "a", modulus=GF(p)["a"](modulus))
    f = F["x"]([c(F.gen()) for c in X(f)])
    if f.degree() != n or not f.is_monic():
        return "f is not monic of degree n"
    if f.number_of_terms() != weight:
        return "the weight is wrong"
    if not f.is_irreducible():
        return "f is reducible"

    if factors == 0:
        factors = factor_order(p, r * n)
    if any(not 1 <= e < N.nbits() for _, e in factors) or prod(l^e for l, e in factors) != N:
        return "the factors do not multiply to q^n - 1"
    for l, _ in factors:
        if not l.is_prime(proof=True):
            return "the factor %s is not prime" % l

    u = root(f, p, r)
    for l, _ in factors:
        if u^(N // l) == 1:
            return "not primitive: u^((q^n - 1)/%s) = 1" % l
    for d in divisors(n):
        if not is_normal(u, q^d, n // d):
            return "not normal over F_(q^%s)" % d
    return None


def verify(q, n, p, r, modulus, f, weight, factors):
    global checked, refuted
    reason = fault(q, n, p, r, modulus, f, weight, factors)
    checked += 1
    if reason:
        refuted += 1
        print("FALSE (q, n) = (%s, %s): %s" % (q, n, reason))


def conclude():
    # sys.exit takes a Sage integer for a message, so each status is an int.
    if checked == 0:
        print("NOTHING CHECKED.")
        sys.exit(int(2))
    if refuted > 0:
        print("FALSE: %s of %s results refuted." % (refuted, checked))
        sys.exit(int(1))
    print("VERIFIED: %s of %s polynomials are PCN. Minimality was not checked." % (checked, checked))


# verify(q, n, p, r, modulus or 0, f, weight, [[prime, exponent], ...] or 0 to factor here)
