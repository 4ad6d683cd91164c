package pcndb.normal;

/**
 * A subgroup of the cyclic group E* / F*, and how to walk it. With a generator h, the exponents are
 * cut into residue classes modulo {@code cosets}. The automorphism u → u^p keeps normality and
 * sends class a to class pa, so one class of each orbit is walked and weighted by the orbit's
 * length.
 *
 * @param order the number of elements
 * @param sign its sign in the inclusion–exclusion that counts the generators of E* / F*
 * @param cosets a divisor of the order
 * @param orbits the number of orbits of multiplication by p modulo {@code cosets}
 */
record Subgroup(long order, int sign, int cosets, int orbits) {
  /** Starting on a coset builds look-up tables, which costs about as much as this many steps. */
  private static final int STEPS_TO_START = 1 << 15;

  /** The number of elements in one coset. */
  long cosetSize() {
    return order / cosets;
  }

  /** The number of elements that the walk visits. */
  long steps() {
    return orbits * cosetSize();
  }

  /** The work, in steps. */
  double cost() {
    return (double) steps() + ((double) orbits * STEPS_TO_START) + (4.0 * cosets);
  }

  /** The length of the coset's orbit if it is the orbit's least member, and otherwise 0. */
  int weight(int coset, int p) {
    int length = 1;
    for (long next = (long) coset * p % cosets; next != coset; next = next * p % cosets) {
      if (next < coset) {
        return 0;
      }
      length++;
    }
    return length;
  }
}
