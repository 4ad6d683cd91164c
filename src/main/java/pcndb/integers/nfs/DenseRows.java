package pcndb.integers.nfs;

/** What a tiny prime and its powers add to the logarithms of a batch, as one row for each a/b. */
final class DenseRows {
  private static final int MAX_MODULUS = 64;

  private final Modulus modulus;
  private final byte[][] rows;

  DenseRows(int prime, int[] bases, byte log) {
    int highest = prime;
    while (highest * prime <= MAX_MODULUS) {
      highest *= prime;
    }
    modulus = new Modulus(prime, highest);
    rows = new byte[highest][bases.length];
    char[] thetas = modulus.thetas(bases);
    for (int i = 0; i < bases.length; i++) {
      for (int power = prime; power <= highest && thetas[i] < highest; power *= prime) {
        for (int residue = thetas[i] % power; residue < highest; residue += power) {
          rows[residue][i] = (byte) (rows[residue][i] + log);
        }
      }
    }
  }

  void addTo(byte[] logs, SmoothPair pair) {
    int residue = modulus.quotient(pair.a, pair.b);
    if (residue >= 0) {
      byte[] row = rows[residue];
      for (int i = 0; i < logs.length; i++) {
        logs[i] = (byte) (logs[i] + row[i]);
      }
    }
  }
}
