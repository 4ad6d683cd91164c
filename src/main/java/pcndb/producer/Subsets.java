package pcndb.producer;

/** Steps through sets of exponents as ascending lists, in lexicographic order. */
final class Subsets {
  private Subsets() {}

  /** The first set of this size whose members are at least {@code min}. */
  static int[] first(int size, int min) {
    int[] members = new int[size];
    for (int i = 0; i < size; i++) {
      members[i] = min + i;
    }
    return members;
  }

  /** Moves to the next set with members up to {@code max}, or returns false after the last. */
  static boolean advance(int[] members, int max) {
    for (int i = members.length - 1; i >= 0; i--) {
      if (members[i] + members.length - i <= max) {
        members[i]++;
        for (int j = i + 1; j < members.length; j++) {
          members[j] = members[j - 1] + 1;
        }
        return true;
      }
    }
    return false;
  }
}
