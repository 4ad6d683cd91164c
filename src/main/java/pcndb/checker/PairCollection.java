package pcndb.checker;

import java.util.Locale;

/** A named set of pairs. In each degree it holds the prime powers from 2 up to some bound. */
public enum PairCollection {
  /** Every q &lt; n^4, in the 13 degrees that the 2015 proof tabulates. */
  STANDARD,

  /** q &lt; 10^4 and q^n &lt; 10^80, or q &lt; 100 and q^n &lt; 10^120, or q = 2 and n ≤ 1024. */
  EXTENDED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
