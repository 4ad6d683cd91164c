package pcndb.integers.nfs;

/** What a tiny prime and its powers add to the logarithms of a batch, as one row for each a/b. */
final class DenseRows {
  private final ResidueIndex index;
  private final byte[][] rows;

  DenseRows(int prime, int maxModulus, int[] bases, byte log) {
    int modulus = prime;
    while (modulus * prime <= maxModulus) {
      modulus *= prime;
    }
    index = new ResidueIndex(prime, modulus, bases);
    rows = new byte[modulus][bases.length];
    for (int group = 0; group < modulus; group++) {
      for (int power = prime; power <= modulus; power *= prime) {
        for (int residue = group % power; residue < modulus; residue += power) {
          for (int at = index.starts[group]; at < index.starts[group + 1]; at++) {
            int i = index.members[at];
            rows[residue][i] = (byte) (rows[residue][i] + log);
          }
        }
      }
    }
  }

  void addTo(byte[] logs, SmoothPair pair) {
    long fraction = index.inverseFraction(pair.b);
    if (fraction != 0) {
      byte[] row = rows[ResidueIndex.quotient(pair.a, fraction, index.modulus)];
      for (int i = 0; i < logs.length; i++) {
        logs[i] = (byte) (logs[i] + row[i]);
      }
    }
  }
}
