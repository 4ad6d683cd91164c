package pcndb.fields.kernel;

/** The nonzero terms of x^n − f, which replace x^n modulo f, by rising exponent. */
final class SparseTerms {
  private final int[] exponents;
  private final int[] coefficients;
  private int count;

  SparseTerms(int n) {
    exponents = new int[n];
    coefficients = new int[n];
  }

  void setToNegated(Arithmetic field, int[] f) {
    count = 0;
    for (int e = 0; e < exponents.length; e++) {
      if (f[e] != 0) {
        exponents[count] = e;
        coefficients[count++] = field.negate(f[e]);
      }
    }
  }

  int count() {
    return count;
  }

  int exponent(int term) {
    return exponents[term];
  }

  int coefficient(int term) {
    return coefficients[term];
  }

  /** Adds scalar·x^shift times these terms to the target. */
  void addMultipleTo(Arithmetic field, int[] target, int shift, int scalar) {
    for (int term = 0; term < count; term++) {
      int e = shift + exponents[term];
      int multiple = coefficients[term] == 1 ? scalar : field.multiply(scalar, coefficients[term]);
      target[e] = field.add(target[e], multiple);
    }
  }
}
