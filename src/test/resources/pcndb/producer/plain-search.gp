\\ The first PCN trinomial x^n + a*x^(n-1) + c over a prime field, straight from the definitions.

isNormalOver(u, q, n, d) =
{
  my(m = n / d, conjugate = u, coefficients = vector(m));
  for(i = 1, m, coefficients[i] = conjugate; conjugate = conjugate^(q^d));
  poldegree(gcd(Polrev(coefficients, 'z), 'z^m - u^0)) == 0;
}

isPcn(f, q, n, order) =
{
  if(!polisirreducible(f), return(0));
  my(u = ffgen(f, 'u));
  fordiv(n, d, if(!isNormalOver(u, q, n, d), return(0)));
  fforder(u, order) == q^n - 1;
}

smallestTrinomial(q, n) =
{
  fordiv(n, d, addprimes(factor(polcyclo(d, q))[, 1]~));
  my(order = [q^n - 1, factor(q^n - 1)]);
  for(a = 1, q - 1, for(c = 1, q - 1,
    my(f = x^n + a*x^(n-1) + c);
    if(isPcn(Mod(1, q) * f, q, n, order), return(f))));
}
