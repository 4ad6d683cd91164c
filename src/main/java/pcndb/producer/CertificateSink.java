package pcndb.producer;

import java.util.List;

/**
 * Receives the outcome of each pair of a run, in the order of the pairs and always on the thread
 * that started the run. An exception thrown here ends the run.
 */
public interface CertificateSink {
  /** Takes a batch of finished certificates, never an empty one. */
  void accept(List<Certificate> batch);

  /** Learns that a budget ran out on a pair. The run goes on. */
  void undecided(Pair pair, String reason);
}
