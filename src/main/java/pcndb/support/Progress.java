package pcndb.support;

/** Receives the progress of a long job. Implementations are safe to call from many threads. */
public interface Progress {
  /** Reports nothing. */
  Progress SILENT =
      new Progress() {
        @Override
        public void begin(String task, long total) {}

        @Override
        public void advance(long steps) {}
      };

  /** Starts a task of {@code total} steps, ending the previous one. */
  void begin(String task, long total);

  /** Records that {@code steps} more steps are done. */
  void advance(long steps);
}
