package pcndb.integers.small;

/** What the processor can do. No result depends on it, only the speed. */
public final class Processor {
  /** Whether {@link Math#fma} is one instruction. Otherwise it computes in BigDecimal. */
  public static final boolean FUSES = fuses();

  private Processor() {}

  /**
   * BigDecimal takes microseconds, so timing tells at once, whereas asking the JVM would load its
   * management classes in every command. Another process can spoil an attempt, but hardly all.
   */
  private static boolean fuses() {
    int calls = 50;
    for (int attempt = 0; attempt < 5; attempt++) {
      long start = System.nanoTime();
      double x = 0.1;
      for (int i = 0; i < calls; i++) {
        x = Math.fma(x, 0.3, 0.7);
      }
      if (System.nanoTime() - start < 200L * calls && x > 0) {
        return true;
      }
    }
    return false;
  }
}
