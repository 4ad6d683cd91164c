// Why a pair has a PCN element, in the notation of docs/existence.md. The thresholds and the
// verified polynomials are the checker's. The numbers of one pair are worked out again here, to be
// shown. In the texts, _{…} and ^{…} are indices and exponents.

const LEMMA_4 = "The lemmas are those of docs/existence.md in pcndb’s sources. A completely normal element " +
  "has to avoid M linear subspaces, and ω primes divide q^{n} − 1. Lemmas 2 to 4 give a PCN element if " +
  "(G) q^{n} > ((2^{M} − 1)(2^{ω} − 1))^{2}.";

function divisors(n) {
  const found = [];
  for (let d = 1n; d * d <= n; d++) {
    if (n % d === 0n) found.push(...new Set([d, n / d]));
  }
  return found.sort((a, b) => Number(a - b));
}

/** φ(e). A divisor of e is prime if it has just two divisors. */
function totient(e) {
  return divisors(e).filter((d) => divisors(d).length === 2).reduce((phi, prime) => phi - phi / prime, e);
}

/** The terms of M(q, n), one for each e that divides n and is prime to q. */
function conditions(q, n) {
  return divisors(n).filter((e) => gcd(q, e) === 1n).map((e) => {
    const phi = totient(e);
    const order = divisors(phi).find((o) => powerModulo(q, o, e) === 1n % e);
    return { e, count: (phi / order) * divisors(gcd(n / e, order)).reduce((sum, d) => sum + d) };
  });
}

const constants = new Map();

/** The c_k of Lemma 5a. */
function constant(k) {
  if (!constants.has(k)) {
    const below = PRIMES.filter((prime) => prime < 2n ** k);
    constants.set(k, k * BigInt(below.length) - log2(below.reduce((product, prime) => product * prime)));
  }
  return constants.get(k);
}

/** The lines that show (A) with this k, or null if it fails. */
function estimate(q, n, m, k) {
  const logarithm = log2(q ** 1024n);
  const [left, right] = [(k - 2n) * n * logarithm, 2048n * (k * m + constant(k))];
  return left < right ? null : [
    "By Lemma 5a, (G) follows from (A) (k − 2) n L ≥ 2048 (k M + c_{k}) for any one k. " +
      "Here L = ⌊1024 log_{2} q⌋, and c_{k} is a constant that accounts for the primes below 2^{k}.",
    `With k = ${k}, c_{k} = ${constant(k)} and L = ${logarithm} it holds: ${shown(left)} ≥ ${shown(right)}.`];
}

/** Whether (G) holds with the bound of Lemma 5b, and the lines that show it. */
function division(q, n, m) {
  const small = [];
  let rest = q ** n - 1n;
  for (const prime of PRIMES) {
    if (rest % prime === 0n) small.push(prime);
    while (rest % prime === 0n) rest /= prime;
  }
  const omega = BigInt(small.length) + log2(rest) / TRIAL_BITS;
  const barrier = ((2n ** m - 1n) * (2n ** omega - 1n)) ** 2n;
  const holds = q ** n > barrier;
  return { holds, lines: [
    `The primes of q^{n} − 1 below 2^{16} are {${small.join(", ")}}, and dividing them out leaves ` +
      `${shown(rest)}. So ω ≤ ${omega} by Lemma 5b.`,
    `With these values (G) ${holds ? "holds" : "fails"}: ${shown(q ** n)} ${holds ? ">" : "≤"} ${shown(barrier)}.`] };
}

function largeField(data, q, n) {
  return {
    name: "range",
    reason: `The estimate by Gauss sums, (G) below, holds for every q ≥ ${data.largeQ} and n ≥ 2.`,
    lines: [
      LEMMA_4,
      "M ≤ n (Lemma 6a) and 4ω ≤ 10 + n log_{2} q (Lemma 5a), so (G) follows from n log_{2} q ≥ 4n + 10.",
      `Here q ≥ 2^{${log2(q)}}, and ${log2(q)}n = ${shown(log2(q) * n)} ≥ ${shown(4n * n + 10n)} = 4n + 10.`],
  };
}

function largeDegree([degree, k, offset, numerator, denominator], q, n) {
  const m = offset + (numerator * n) / denominator;
  const bound = offset === 0n && numerator === denominator
    ? `M ≤ n = ${shown(m)} by Lemma 6a.`
    : `M ≤ ${shown(offset)} + ${numerator}n/${denominator} by Lemma 6b, so M ≤ ${shown(m)}.`;
  return {
    name: "range",
    reason: `For q = ${q}, the estimate by Gauss sums, (G) below, holds for every n ≥ ${shown(degree)}.`,
    lines: [LEMMA_4, bound, ...estimate(q, n, m, k)],
  };
}

function counted(q, n) {
  const terms = conditions(q, n);
  const m = terms.reduce((sum, term) => sum + term.count, 0n);
  const lines = [
    LEMMA_4,
    "By Lemma 2, M is the sum of d φ(e)/ord_{e}(q) over e | n prime to q and d | gcd(n/e, ord_{e}(q)). " +
      `The terms for e = ${terms.map((term) => term.e).join(", ")} add up to ` +
      `${terms.length > 1 ? terms.map((term) => term.count).join(" + ") + " = " : ""}${m}.`];
  const criterion = "The estimate by Gauss sums, (G) below,";
  const inequality = { name: "inequality", m, reason: `${criterion} holds for this pair.` };
  for (let k = 3n; k <= TRIAL_BITS; k++) {
    const shownByA = estimate(q, n, m, k);
    if (shownByA) return { ...inequality, lines: [...lines, ...shownByA] };
  }
  const byG = division(q, n, m);
  lines.push(...byG.lines);
  const reason = `${criterion} falls short, so the proof is an explicit polynomial.`;
  return byG.holds ? { ...inequality, lines } : { name: "certificate", m, reason, lines };
}

/** The argument as `pcn existence` names it, with a sentence and the numbers behind it. */
function argument(data, q, n) {
  if (n === 1n) {
    return { name: "trivial", reason: "For n = 1 every primitive element is PCN.", lines: [] };
  }
  if (q >= BigInt(data.largeQ)) return largeField(data, q, n);
  const threshold = data.thresholds[q].map(BigInt);
  return n >= threshold[0] ? largeDegree(threshold, q, n) : counted(q, n);
}
