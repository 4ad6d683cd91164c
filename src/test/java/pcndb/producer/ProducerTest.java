package pcndb.producer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcndb.producer.Definitions.pair;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pcndb.integers.FactorHints;
import pcndb.integers.OrderFactorizer;
import pcndb.integers.PrimalityProof;
import pcndb.producer.Certificate.WitnessedFactor;
import pcndb.support.Progress;

class ProducerTest {
  private static final Duration AMPLE = Duration.ofMinutes(10);
  private static final Producer PRODUCER = new Producer(Definitions.FACTORIZER, AMPLE);

  /** Collects all that a run reports. */
  private static class Recorder implements CertificateSink, Progress {
    final List<Certificate> certificates = new ArrayList<>();
    final List<Pair> undecided = new ArrayList<>();
    final AtomicLong stepsLeft = new AtomicLong();
    private final Thread owner = Thread.currentThread();

    @Override
    public void accept(List<Certificate> batch) {
      assertThat(Thread.currentThread()).isSameAs(owner);
      assertThat(batch).isNotEmpty();
      certificates.addAll(batch);
    }

    @Override
    public void undecided(Pair pair, String reason) {
      undecided.add(pair);
    }

    @Override
    public void begin(String task, long total) {
      stepsLeft.set(total);
    }

    @Override
    public void advance(long steps) {
      stepsLeft.addAndGet(-steps);
    }
  }

  @Test
  void aRunGivesTheSameCertificatesOnAnyNumberOfThreads() {
    Selection selection = Selection.parse("3,6", null, "4000");
    List<Certificate> expected =
        selection.pairs().filter(pair -> pair.q() != 7).map(PRODUCER::certify).toList();
    for (int threads : new int[] {1, 5}) {
      Recorder run = new Recorder();
      assertThat(PRODUCER.run(selection, pair -> pair.q() == 7, threads, run, run))
          .isEqualTo(new RunSummary(expected.size(), 2, 0, false));
      assertThat(run.certificates).isEqualTo(expected);
      assertThat(run.stepsLeft).hasValue(0);
    }
  }

  @Test
  void aCertificateHoldsExactlyTheProofsThatItsFactorsReach() {
    Certificate certificate = PRODUCER.certify(pair(2, 127));
    Stream<BigInteger> named =
        Stream.concat(
            certificate.factors().stream().map(WitnessedFactor::prime),
            certificate.proofs().stream().flatMap(proof -> proof.premises().stream()));
    assertThat(certificate.proofs().stream().map(PrimalityProof::prime))
        .isNotEmpty()
        .isEqualTo(named.filter(prime -> prime.bitLength() > 64).distinct().sorted().toList());
  }

  @Test
  void givenPolynomialsGetTheEvidenceOfTheSearchAndFalseOnesAreRefused() {
    List<Pair> pairs = List.of(pair(2, 89), pair(4, 89), pair(9, 6), pair(7, 6));
    Map<Pair, String> given = new HashMap<>();
    List<Certificate> searched = pairs.stream().map(PRODUCER::certify).toList();
    searched.forEach(found -> given.put(found.pair(), found.polynomial()));
    given.put(pair(2, 6), "x^6+x+1"); // Primitive, but not normal.
    given.put(pair(3, 6), "x^6+x^5");
    given.put(pair(5, 6), "x^2+x+2");
    given.put(pair(11, 6), "six");
    List<Pair> wrong = List.of(pair(2, 6), pair(3, 6), pair(5, 6), pair(11, 6));
    List<Pair> all = Stream.concat(wrong.stream(), pairs.stream()).toList();
    List<Pair> refused = new ArrayList<>();
    Recorder run = new Recorder();
    assertThat(
            Producer.of(FactorHints.NONE, AMPLE)
                .run(all, given::get, (pair, reason) -> refused.add(pair), 2, run, run))
        .isEqualTo(new RunSummary(4, 0, 0, false));
    assertThat(run.certificates).isEqualTo(searched);
    assertThat(refused).isEqualTo(wrong);
  }

  @Test
  void pairsThatShareAPrimeShareItsProof() {
    PrimalityProof first = PRODUCER.certify(pair(2, 89)).proofs().get(0);
    assertThat(PRODUCER.certify(pair(4, 89)).proofs())
        .anySatisfy(proof -> assertThat(proof).isEqualTo(first));
  }

  @Test
  void degreesWithFewPairsShareAChunk() {
    List<Pair> pairs = IntStream.range(400, 500).mapToObj(n -> pair(2, n)).toList();
    assertThat(new Chunks(pairs.iterator()).next()).isEqualTo(pairs);
  }

  @Test
  void aRunGoesOnPastAnUndecidedPair() {
    // 2^1021 − 1 is far beyond any short budget, and the small pairs need no time at all.
    OrderFactorizer hasty = new OrderFactorizer(FactorHints.NONE, Duration.ofMillis(300));
    List<Pair> pairs = List.of(pair(7, 6), pair(2, 1021), pair(13, 6));
    Recorder run = new Recorder();
    assertThat(new Producer(hasty, AMPLE).run(pairs, 2, run, run))
        .isEqualTo(new RunSummary(2, 0, 1, false));
    assertThat(run.undecided).containsExactly(pair(2, 1021));
    assertThat(run.certificates)
        .extracting(Certificate::pair)
        .containsExactly(pair(7, 6), pair(13, 6));
  }

  @Test
  void aSpentSearchBudgetLeavesPairsUndecided() {
    Recorder run = new Recorder();
    Producer hasty = new Producer(Definitions.FACTORIZER, Duration.ZERO);
    assertThat(hasty.run(List.of(pair(7, 6), pair(11, 6)), 2, run, run))
        .isEqualTo(new RunSummary(0, 0, 2, false));
  }

  @Test
  void anInterruptDeliversWhatIsFinishedAndTheNextRunResumes() {
    Selection selection = Selection.parse("4,6", null, "2000");
    Recorder first =
        new Recorder() {
          @Override
          public void accept(List<Certificate> batch) {
            super.accept(batch);
            Thread.currentThread().interrupt();
          }
        };
    RunSummary stopped = PRODUCER.run(selection, pair -> false, 2, first, first);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped).isEqualTo(new RunSummary(first.certificates.size(), 0, 0, true));
    assertThat(stopped.certified()).isBetween(1L, selection.count() - 1);

    List<Pair> done = first.certificates.stream().map(Certificate::pair).toList();
    Recorder second = new Recorder();
    assertThat(PRODUCER.run(selection, done::contains, 2, second, second))
        .isEqualTo(new RunSummary(selection.count() - done.size(), done.size(), 0, false));
  }

  @Test
  void aFailingSinkEndsTheRun() {
    Recorder full =
        new Recorder() {
          @Override
          public void accept(List<Certificate> batch) {
            throw new IllegalStateException("disk full");
          }
        };
    assertThatThrownBy(() -> PRODUCER.run(List.of(pair(7, 6)), 1, full, full))
        .hasMessage("disk full");
  }
}
