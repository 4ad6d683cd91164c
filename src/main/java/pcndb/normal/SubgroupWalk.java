package pcndb.normal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcndb.fields.Extension;
import pcndb.fields.Polynomial;
import pcndb.support.Deadline;
import pcndb.support.Progress;
import pcndb.support.Workers;

/** Tallies one subgroup, a batch of elements at a time. An instance runs once. */
final class SubgroupWalk {
  private static final int MAX_LANES = 1024;

  /** Long enough to repay its tables, short enough to keep the threads level. */
  private static final long MAX_STRETCH = 1L << 23;

  private final PackedField packed;
  private final Extension extension;
  private final Subgroup subgroup;
  private final Polynomial generator;
  private final int lanes;
  private final long[][] firstBatch;
  private final PackedMap nextBatch;

  private int coset;
  private long position;

  /** The exponents first, first + cosets, first + 2·cosets, …, standing for {@code weight} each. */
  private record Stretch(long first, long length, int weight) {}

  /** The class of {@code generator} modulo F* must generate the subgroup. */
  SubgroupWalk(PackedField packed, Extension extension, Subgroup subgroup, Polynomial generator) {
    this.packed = packed;
    this.extension = extension;
    this.subgroup = subgroup;
    this.generator = generator;
    lanes = (int) Math.min(MAX_LANES, subgroup.cosetSize());
    firstBatch = packed.powers(power(subgroup.cosets()), lanes);
    nextBatch = packed.multiplicationBy(power((long) subgroup.cosets() * lanes));
  }

  Tally run(int threads, Progress progress, Deadline deadline) {
    List<Integer> workers = IntStream.range(0, threads).boxed().toList();
    return Workers.map(workers, threads, worker -> work(progress, deadline)).stream()
        .reduce(Tally.NONE, Tally::plus);
  }

  /** Takes stretches until none is left, and returns their weighted tally. */
  private Tally work(Progress progress, Deadline deadline) {
    Tally tally = Tally.NONE;
    for (Optional<Stretch> next = take(); next.isPresent(); next = take()) {
      Budget.check(deadline, "walking the subgroups");
      Stretch stretch = next.get();
      tally = tally.plus(walk(stretch).times(stretch.weight()));
      progress.advance(stretch.length());
    }
    return tally;
  }

  private synchronized Optional<Stretch> take() {
    for (; coset < subgroup.cosets(); coset++, position = 0) {
      int weight = subgroup.weight(coset, extension.base().p());
      long length = Math.min(MAX_STRETCH, subgroup.cosetSize() - position);
      if (weight > 0 && length > 0) {
        long first = coset + (position * subgroup.cosets());
        position += length;
        return Optional.of(new Stretch(first, length, weight));
      }
    }
    return Optional.empty();
  }

  private Tally walk(Stretch stretch) {
    long[][] batch = new long[firstBatch.length][lanes];
    long[][] spare = new long[firstBatch.length][lanes];
    long[] passing = new long[lanes];
    long[] scratch = new long[lanes];
    packed.multiplicationBy(power(stretch.first())).apply(firstBatch, batch);
    long normal = 0;
    long completelyNormal = 0;
    for (long left = stretch.length(); left > 0; left -= lanes) {
      Arrays.fill(passing, 0);
      Arrays.fill(passing, 0, (int) Math.min(left, lanes), -1L);
      normal += sift(batch, packed.normalMasks(), passing, scratch);
      completelyNormal += sift(batch, packed.furtherMasks(), passing, scratch);
      nextBatch.apply(batch, spare);
      long[][] old = batch;
      batch = spare;
      spare = old;
    }
    return new Tally(normal, completelyNormal);
  }

  /**
   * Clears the sign bit of {@code passing} in the lanes that are zero under some mask, and counts
   * the sign bits left. The loops have no branches, so that they compile to vector instructions.
   */
  private static long sift(long[][] batch, List<long[]> masks, long[] passing, long[] scratch) {
    for (int i = 0; i < masks.size(); i++) {
      long[] mask = masks.get(i);
      Arrays.fill(scratch, 0);
      for (int word = 0; word < mask.length; word++) {
        if (mask[word] != 0) {
          gather(batch[word], mask[word], scratch);
        }
      }
      keepNonzero(scratch, passing);
    }
    return countSigns(passing);
  }

  private static void gather(long[] words, long mask, long[] bits) {
    for (int lane = 0; lane < bits.length; lane++) {
      bits[lane] |= words[lane] & mask;
    }
  }

  private static void keepNonzero(long[] bits, long[] passing) {
    for (int lane = 0; lane < passing.length; lane++) {
      passing[lane] &= bits[lane] | -bits[lane];
    }
  }

  private static long countSigns(long[] passing) {
    long count = 0;
    for (long lane : passing) {
      count += lane >>> (Long.SIZE - 1);
    }
    return count;
  }

  private Polynomial power(long exponent) {
    return extension.power(generator, BigInteger.valueOf(exponent));
  }
}
