\\ The smallest PCN polynomial, straight from the definitions. It skips only the candidates with
\\ trace 0 or with a norm that is not primitive.

isNormalOver(u, q, n, d) =
{
  my(m = n / d, conjugate = u, coefficients = vector(m));
  for(i = 1, m, coefficients[i] = conjugate; conjugate = conjugate^(q^d));
  poldegree(gcd(Polrev(coefficients, 'z), 'z^m - u^0)) == 0;
}

isPcn(f, g, q, n, order) =
{
  if(fforder((-1)^n * polcoef(f, 0)) < q - 1 || !polisirreducible(f), return(0));
  my(u = ffextend(g, f, 'u)[1]);
  fordiv(n, d, if(!isNormalOver(u, q, n, d), return(0)));
  fforder(u, order) == q^n - 1;
}

\\ Weight, exponents from the lowest, coefficients from the highest.
rank(e) =
{
  my(exponents = select(i -> polcoef(e, i), [0..poldegree(e)]));
  concat([[#exponents], exponents, select(c -> c, Vec(e))]);
}

\\ Whether f, written in x and a, is the smallest over F_p[a]/(modulus). The primes are hints.
isSmallest(f, p, modulus, primes) =
{
  addprimes(select(isprime, primes));
  my(g = ffgen(Mod(1, p) * modulus), q = p^poldegree(modulus), n = poldegree(f));
  my(order = [q^n - 1, factor(q^n - 1)]);
  my(ranked = vecsort(vector(q - 1, k, Pol(digits(k, p), 'a)), (s, t) -> lex(rank(s), rank(t))));
  my(elements = [subst(e, 'a, g) * g^0 | e <- ranked]);
  for(size = 0, n - 2, forsubset([n - 2, size], middle,
    my(exponents = concat([[n - 1], Vecrev(Vec(middle)), [0]]));
    forvec(c = vector(size + 2, i, [1, q - 1]),
      my(candidate = g^0 * x^n + sum(i = 1, #c, elements[c[i]] * x^exponents[i]));
      if(isPcn(candidate, g, q, n, order), return(candidate == subst(f, 'a, g) * g^0)))));
}
