package pcndb.cluster;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pcndb.integers.PrimalityProof;
import pcndb.integers.Primes;
import pcndb.producer.Certificate;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.producer.Certificate.WitnessedFactor;

/** The shape of a certificate's evidence. Whether it is true is left to the checker. */
final class Evidence {
  private Evidence() {}

  /** What is missing. A stored pair is never searched again, so it must not arrive in part. */
  static Optional<String> gap(Certificate c) {
    if (!factorsMultiplyOut(c)) {
      return Optional.of("its factors do not multiply to q^n - 1");
    }
    int[] witnessed = c.normality().stream().mapToInt(NormalityWitness::d).toArray();
    if (!Arrays.equals(witnessed, Primes.divisors(c.pair().n()))) {
      return Optional.of("it does not have one normality witness for each divisor of n");
    }
    for (PrimalityProof step : c.proofs()) {
      if (step.premises().stream().anyMatch(premise -> premise.compareTo(step.prime()) >= 0)) {
        return Optional.of("the proof of " + step.prime() + " names a prime that is not smaller");
      }
    }
    Map<BigInteger, PrimalityProof> steps = stepsByPrime(c);
    return Stream.concat(
            c.factors().stream().map(WitnessedFactor::prime),
            c.proofs().stream().flatMap(step -> step.premises().stream()))
        .filter(prime -> prime.bitLength() > Long.SIZE && !steps.containsKey(prime))
        .findFirst()
        .map(prime -> "there is no proof of " + prime);
  }

  private static boolean factorsMultiplyOut(Certificate c) {
    BigInteger rest = BigInteger.valueOf(c.pair().q()).pow(c.pair().n()).subtract(BigInteger.ONE);
    for (WitnessedFactor factor : c.factors()) {
      if (factor.exponent() < 1 || factor.prime().compareTo(BigInteger.TWO) < 0) {
        return false;
      }
      // Dividing ends within log₂(q^n) steps, however large an exponent is claimed.
      for (int i = 0; i < factor.exponent(); i++) {
        BigInteger[] quotient = rest.divideAndRemainder(factor.prime());
        if (quotient[1].signum() != 0) {
          return false;
        }
        rest = quotient[0];
      }
    }
    return rest.equals(BigInteger.ONE);
  }

  /** The first difference outside the primality proofs, which alone have many right forms. */
  static Optional<String> difference(Certificate theirs, Certificate ours) {
    if (!String.valueOf(theirs.modulus()).equals(String.valueOf(ours.modulus()))) {
      return Optional.of(
          versus("modulus", String.valueOf(theirs.modulus()), String.valueOf(ours.modulus())));
    } else if (!theirs.polynomial().equals(ours.polynomial())) {
      return Optional.of(versus("polynomial", theirs.polynomial(), ours.polynomial()));
    } else if (theirs.weight() != ours.weight()) {
      return Optional.of(versus("weight", "" + theirs.weight(), "" + ours.weight()));
    } else if (!theirs.factors().equals(ours.factors())) {
      return Optional.of("its factors or primitivity witnesses differ from the target's");
    } else if (!theirs.normality().equals(ours.normality())) {
      return Optional.of("its normality witnesses differ from the target's");
    }
    return Optional.empty();
  }

  static String versus(String what, String theirs, String ours) {
    return "its " + what + " is " + shortened(theirs) + ", but the target has " + shortened(ours);
  }

  private static String shortened(String text) {
    return text.length() <= 200 ? text : text.substring(0, 200) + "...";
  }

  /**
   * Cuts each chain at the first prime that the target has proved. The target's own chain goes on
   * from there, perhaps by another route, and the rest of this one would only be dead weight.
   */
  static Certificate withoutProofsOf(Set<BigInteger> proved, Certificate c) {
    Map<BigInteger, PrimalityProof> steps = stepsByPrime(c);
    Map<BigInteger, PrimalityProof> kept = new TreeMap<>();
    Deque<BigInteger> open = new ArrayDeque<>();
    c.factors().forEach(factor -> open.add(factor.prime()));
    while (!open.isEmpty()) {
      PrimalityProof step = steps.remove(open.remove());
      if (step != null && !proved.contains(step.prime())) {
        kept.put(step.prime(), step);
        open.addAll(step.premises());
      }
    }
    return new Certificate(
        c.pair(),
        c.modulus(),
        c.polynomial(),
        c.weight(),
        c.factors(),
        c.normality(),
        List.copyOf(kept.values()));
  }

  private static Map<BigInteger, PrimalityProof> stepsByPrime(Certificate c) {
    Map<BigInteger, PrimalityProof> steps = new HashMap<>();
    c.proofs().forEach(step -> steps.put(step.prime(), step));
    return steps;
  }
}
