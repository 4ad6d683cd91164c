\\ The smallest PCN polynomial, straight from the definitions. It skips only the candidates with
\\ trace 0 or with a norm that is not primitive.

z = varhigher("z");

isNormalOver(u, q, n, d) =
{
  my(m = n / d, conjugate = u, coefficients = vector(m));
  for(i = 1, m, coefficients[i] = conjugate; conjugate = conjugate^(q^d));
  poldegree(gcd(Polrev(coefficients, z), z^m - u^0)) == 0;
}

isPcn(f, q, n, primes) =
{
  if(fforder((-1)^n * polcoef(f, 0)) < q - 1 || !polisirreducible(f), return(0));
  my(u = Mod(x, f));
  foreach(primes, l, if(u^((q^n - 1) / l) == 1, return(0)));
  fordiv(n, d, if(!isNormalOver(u, q, n, d), return(0)));
  1;
}

\\ Weight, exponents from the lowest, coefficients from the highest.
rank(e) =
{
  my(exponents = select(i -> polcoef(e, i), [0..poldegree(e)]));
  concat([[#exponents], exponents, select(c -> c, Vec(e))]);
}

\\ Whether f, written in x and a, is the smallest over F_p[a]/(modulus). The hints help to factor.
isSmallest(f, p, modulus, hints) =
{
  addprimes(select(isprime, hints));
  my(g = ffgen(Mod(1, p) * modulus), q = p^poldegree(modulus), n = poldegree(f));
  my(primes = factor(q^n - 1)[, 1]);
  my(ranked = vecsort(vector(q - 1, k, Pol(digits(k, p), 'a)), (s, t) -> lex(rank(s), rank(t))));
  my(elements = [subst(e, 'a, g) * g^0 | e <- ranked]);
  for(size = 0, n - 2, forsubset([n - 2, size], middle,
    my(exponents = concat([[n - 1], Vecrev(Vec(middle)), [0]]));
    forvec(c = vector(size + 2, i, [1, q - 1]),
      my(candidate = g^0 * x^n + sum(i = 1, #c, elements[c[i]] * x^exponents[i]));
      if(isPcn(candidate, q, n, primes), return(candidate == subst(f, 'a, g) * g^0)))));
}
