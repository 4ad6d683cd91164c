\\ For every prime power q and every n >= 1, F_(q^n) has a primitive completely normal (PCN)
\\ element over F_q. This script is the machine part of the proof in pcndb's docs/existence.md,
\\ whose lemmas it assumes. It derives the pairs that they leave over, and verifies a polynomial
\\ for each. Its only inputs are T, lambda and those polynomials, all at the end.
\\ The whole theorem, with the lemmas, is also proved in Coq. This script does not run Coq.
\\
\\ Run it as: gp -q -f FILE. The last line is the verdict, and only VERIFIED gives status 0.

default(recover, 0); \\ An error ends the run, where gp would go on and exit with status 0.
default(factor_proven, 1);
x = 'x; a = 'a;

need(holds, otherwise) = if (!holds, print("FALSE: ", otherwise); quit(1));

\\ Lemma 5a: k*omega <= c[k] + n*log2(q).
c = vector(16, k, my(P = primes([2, 2^k])); k * #P - logint(vecprod(P), 2));

\\ Lemma 5b: a bound for the number of primes of C.
omegabound(C) =
{
  my(s = 0);
  forprime (l = 2, 2^16, if (C % l == 0, s++; C /= l^valuation(C, l)));
  s + logint(C, 2) \ 16;
}

\\ Lemma 6b: the sum of 1/m(d, o).
share(p, T, o) =
{
  sumdiv(o, d,
    my(m = [m | m <- divisors(o), m % d == 0 && m > T && m * d / p^valuation(d, p) >= o]);
    if (#m, 1 / m[1]));
}

\\ N(q), from which on M <= B + lambda*n gives (A). T = 0 with lambda = 1 is Lemma 6a.
threshold(q, T, lambda) =
{
  my(p = factor(q)[1, 1], L = logint(q^1024, 2), N = oo);
  my(B = sum(m = 1, T, sigma(m) * (q^m \ m)));
  if ([T, lambda] != [0, 1],
    \\ Lemma 6c: share(o) <= numdiv(o)/sqrt(o), which is at most lambda beyond this range.
    for (o = 1, (1536/35)^2 \ lambda^6,
      if (numdiv(o)^2 > lambda^2 * o,
        need(share(p, T, o) <= lambda, Str("q = ", q, ": share(", o, ") is above lambda")))));
  for (k = 3, 16,
    my(s = (k - 2) * L - 2048 * k * lambda);
    if (s > 0, N = min(N, ceil(2048 * (k * B + c[k]) / s))));
  need(N < oo, Str("q = ", q, ": lambda gives no threshold"));
  N;
}

\\ Whether (A) holds for some k, or else (G) with the bound of Lemma 5b.
covered(q, L, n, M) =
{
  forstep (k = 16, 3, -1, if ((k - 2) * n * L >= 2048 * (k * M + c[k]), return(1)));
  q^n > ((2^M - 1) * (2^omegabound(q^n - 1) - 1))^2;
}

\\ The n from 2 to N - 1 that are not covered. Lemma 2 gives M[n]: each (d, e) with e prime to q
\\ and d | ord_e(q) adds d*phi(e)/ord_e(q) to the multiples of d*e.
exceptions(q, N) =
{
  my(M, L = logint(q^1024, 2), left = List());
  for (once = 1, 1, M = vectorsmall(N)); \\ The loop frees gp's stack, which M nearly fills.
  for (e = 1, N,
    if (gcd(e, q) > 1, next);
    my(o = znorder(Mod(q, e)), classes = eulerphi(e) / o);
    for (d = 1, N \ e, if (o % d == 0, forstep (n = d * e, N, d * e, M[n] += d * classes))));
  for (n = 2, N - 1, if (!covered(q, L, n, M[n]), listput(~left, n)));
  Vec(left);
}

\\ Hensel's test: whether u, of degree m over F_Q, is normal over it.
isnormal(u, Q, m) =
{
  my(conjugates = vector(m, i, u = u^Q));
  poldegree(gcd(Polrev(conjugates, x), u^0 * (x^m - 1))) == 0;
}

\\ Whether f, over F_q = F_p[a]/(modulus), has a root u in F_(q^n) that is PCN.
ispcn(q, n, modulus, f) =
{
  my([p, r] = factor(q)[1, ], u);
  if (poldegree(f, x) != n || pollead(f, x) != 1 || poldegree(modulus, a) != r, return(0));
  if (!polisirreducible(Mod(1, p) * modulus), return(0));
  if (r == 1,
    if (poldegree(f, a) > 0 || !polisirreducible(Mod(1, p) * f), return(0));
    u = ffgen(Mod(1, p) * f),
    my(one = ffgen(q^n)^0, t = polrootsmod(one * subst(modulus, a, x))[1]);
    u = polrootsmod(one * subst(f, a, t));
    if (#u == 0, return(0), u = u[1]));
  if (u == 0 || fforder(u) != q^n - 1, return(0));
  fordiv (n, d, if (!isnormal(u, q^d, n / d), return(0)));
  1;
}

prove(bounds, polynomials) =
{
  my(pairs = 0, verified = 0);
  \\ n = 1 is trivial. L(q) rises with q, so what M <= n gives for 512 holds for all larger q.
  need(threshold(512, 0, 1) <= 2, "q >= 512 is not covered");
  for (q = 2, 511,
    if (!isprimepower(q), next);
    my([T, lambda] = if (q - 1 <= #bounds, bounds[q - 1], [0, 1]));
    my(N = threshold(q, T, lambda), left = exceptions(q, N));
    pairs += max(N - 2, 0);
    if (#left, print("q = ", q, ": N(q) = ", N, ", exceptions n = ", left));
    foreach (left, n,
      my(rows = [row | row <- polynomials, row[1] == q && row[2] == n]);
      if (#rows == 0, print("UNDECIDED: (q, n) = (", q, ", ", n, ") has no polynomial"); quit(3));
      need(ispcn(q, n, rows[1][3], rows[1][4]), Str("(q, n) = (", q, ", ", n, ") is not PCN"));
      verified++));
  print("VERIFIED: ", pairs, " pairs scanned and ", verified, " polynomials PCN. ",
    "Given the lemmas, a PCN element exists for every q and n. ",
    "The existence theorem is proved in Coq, but this run did not run Coq: ",
    "`make -C src/coq` checks that proof.");
  quit(0);
}

\\ [T, lambda] for q = 2, 3, 4. Then [q, n, modulus, f], where the modulus a stands for F_p.
{
prove([[12, 5/12], [4, 2/3], [3, 3/4]], [
@POLYNOMIALS@]);
}
