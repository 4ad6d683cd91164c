package pcndb.integers.table;

import java.math.BigInteger;
import java.util.List;

/**
 * Numbers under the products of their halves, so that one gcd rules most of them out.
 *
 * @param product the product of all the numbers
 * @param halves two subtrees, or none for a single number
 */
record ProductTree(BigInteger product, List<ProductTree> halves) {
  static ProductTree of(List<BigInteger> numbers) {
    if (numbers.size() == 1) {
      return new ProductTree(numbers.get(0), List.of());
    }
    ProductTree left = of(numbers.subList(0, numbers.size() / 2));
    ProductTree right = of(numbers.subList(numbers.size() / 2, numbers.size()));
    return new ProductTree(left.product.multiply(right.product), List.of(left, right));
  }

  List<BigInteger> sharingFactorWith(BigInteger n) {
    if (product.mod(n).gcd(n).equals(BigInteger.ONE)) {
      return List.of();
    }
    return halves.isEmpty()
        ? List.of(product)
        : halves.stream().flatMap(half -> half.sharingFactorWith(n).stream()).toList();
  }
}
