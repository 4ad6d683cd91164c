package pcndb.normal;

import java.math.BigInteger;
import java.util.random.RandomGenerator;
import pcndb.fields.Polynomial;
import pcndb.support.InputException;
import pcndb.support.UndecidedException;

/**
 * Constructions that draw at random and test what they draw. Only the time is random: every element
 * returned has the promised property.
 */
public final class RandomConstructions {
  private final GaloisField field;
  private final RandomGenerator random;

  /**
   * A normal element, and how it was found.
   *
   * @param element the element
   * @param draws the number of elements drawn
   * @param allowedDraws the number after which the search would have given up
   */
  public record Draw(Polynomial element, int draws, int allowedDraws) {}

  /**
   * A primitive normal element, as a power of a given primitive one.
   *
   * @param element the element
   * @param exponent the exponent, prime to q^n − 1
   */
  public record Power(Polynomial element, BigInteger exponent) {}

  /** Constructions in this field. Equally seeded generators give equal results. */
  public RandomConstructions(GaloisField field, RandomGenerator random) {
    this.field = field;
    this.random = random;
  }

  /** A uniformly random normal element. */
  public Polynomial normal() {
    return drawNormal(Integer.MAX_VALUE).element();
  }

  /**
   * A normal element within the number of draws that {@link Shares#drawsNeeded} gives.
   *
   * @throws UndecidedException if none is found, which has at most the given probability
   */
  public Draw normal(double failureProbability) {
    return drawNormal(Shares.drawsNeeded(field.decomposition(), failureProbability));
  }

  /**
   * A uniformly random element of q-order g, as ((x^n − 1)/g)(σ) of a normal element.
   *
   * @throws InputException unless g is a monic divisor of x^n − 1
   */
  public Polynomial withOrder(Polynomial g) {
    Polynomial cofactor = field.cofactor(g);
    return field.conjugates(normal()).apply(cofactor, 1);
  }

  /**
   * A uniformly random complete generator of a module.
   *
   * @throws InputException if p divides k, or kt does not divide n
   */
  public Polynomial completeGenerator(CyclotomicModule module) {
    Polynomial cofactor = field.cofactor(module);
    while (true) {
      Polynomial member = field.conjugates(field.extension().random(random)).apply(cofactor, 1);
      if (field.isCompleteGenerator(member, module)) {
        return member;
      }
    }
  }

  /** A completely normal element: the sum of a complete generator of each finest module. */
  public Polynomial completelyNormal() {
    Polynomial sum = Polynomial.zero(field.base());
    for (CyclotomicModule module : field.decomposition().modules()) {
      sum = sum.add(completeGenerator(module));
    }
    return sum;
  }

  /**
   * Draws exponents prime to q^n − 1 until that power of a primitive element is normal. One exists
   * by the primitive normal basis theorem of Lenstra and Schoof.
   *
   * @param group the multiplicative group of this field
   * @param primitive the element to raise
   * @throws InputException if the element is not primitive
   */
  public Power primitiveNormal(MultiplicativeGroup group, Polynomial primitive) {
    if (!group.field().extension().modulus().equals(field.extension().modulus())) {
      throw new InputException("the group belongs to another field");
    }
    BigInteger order = group.order().product();
    BigInteger actual = group.orderOf(primitive);
    if (!actual.equals(order)) {
      throw new InputException(
          "the method needs a primitive element, but this one has order %s, not %s"
              .formatted(actual, order));
    }
    while (true) {
      BigInteger exponent = randomUnit(order);
      Polynomial power = field.extension().power(primitive, exponent);
      if (field.isNormal(power)) {
        return new Power(power, exponent);
      }
    }
  }

  private Draw drawNormal(int allowed) {
    for (int done = 0; done < allowed; done++) {
      Polynomial u = field.extension().random(random);
      if (field.isNormal(u)) {
        return new Draw(u, done + 1, allowed);
      }
    }
    throw new UndecidedException(
        "no normal element in " + allowed + " draws: try another seed or a smaller failure bound");
  }

  private BigInteger randomUnit(BigInteger modulus) {
    byte[] bytes = new byte[(modulus.bitLength() / Byte.SIZE) + Long.BYTES];
    while (true) {
      random.nextBytes(bytes);
      BigInteger unit = new BigInteger(1, bytes).mod(modulus).add(BigInteger.ONE);
      if (unit.gcd(modulus).equals(BigInteger.ONE)) {
        return unit;
      }
    }
  }
}
