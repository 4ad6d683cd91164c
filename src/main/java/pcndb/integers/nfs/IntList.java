package pcndb.integers.nfs;

import java.util.Arrays;

/** A list of unboxed ints with a fixed capacity. */
final class IntList {
  private final int[] values;
  private int size;

  IntList(int capacity) {
    values = new int[capacity];
  }

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  void add(int value) {
    values[size++] = value;
  }

  int removeLast() {
    return values[--size];
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
