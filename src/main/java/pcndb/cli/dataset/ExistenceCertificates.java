package pcndb.cli.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import pcndb.checker.existence.Argument;
import pcndb.integers.FactorHints;
import pcndb.integers.OrderFactorizer;
import pcndb.integers.PrimePower;
import pcndb.producer.Certificate;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.producer.Certificate.WitnessedFactor;
import pcndb.producer.CertificateSink;
import pcndb.producer.Pair;
import pcndb.producer.Producer;
import pcndb.published.PublishedFolder;
import pcndb.support.InputException;
import pcndb.support.Progress;
import pcndb.support.UndecidedException;

/**
 * The certificates of existence.json, read or found anew, and the files made of them. Nothing here
 * checks them. They have no primality proofs, since no factor reaches 2^64.
 */
record ExistenceCertificates(List<Certificate> list) {
  private static final String NAME = "existence.json";
  private static final Duration BUDGET = Duration.ofMinutes(10);

  private static final String FILE =
      """
      {"format": "pcndb-certificates", "version": 1,
       "certificates": [
      %s],
       "prime_proofs": []}
      """;

  private static final String ENTRY =
      """
        {"q": %s, "n": %s, "polynomial": "%s", "weight": %s, "p": %s, "r": %s, "modulus": %s,
         "factors": [%s],
         "normality_witnesses": [%s]}\
      """;

  /** Only numbers, a and x, so that a polynomial from a file is never a command in a script. */
  private static final Pattern POLYNOMIAL =
      Pattern.compile("(?:\\(?(?:\\d+|[ax](?:\\^\\d+)?)\\)?(?:\\*(?=.)| \\+ (?=.)|\\z))++");

  /** Orders them by q and then n. */
  ExistenceCertificates {
    Comparator<Pair> byQ = Comparator.comparingInt(Pair::q).thenComparing(Pair::n);
    list = list.stream().sorted(Comparator.comparing(Certificate::pair, byQ)).toList();
  }

  /** The file of this copy. No other copy stands in for it. */
  static Path fileOf(PublishedFolder copy) {
    Path file = copy.path().resolve(NAME);
    if (!Files.exists(file)) {
      throw new UndecidedException(copy.description() + " holds no " + NAME);
    }
    return file;
  }

  /** Takes only a file that {@link #json} gives back unchanged, so nothing can be misread. */
  static ExistenceCertificates read(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    String refusal = file + " is not as 'pcn existence --format certificates' writes it";
    List<Certificate> list = new ArrayList<>();
    try {
      new ObjectMapper().readTree(text).path("certificates").forEach(c -> list.add(read(c)));
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw new InputException(refusal, e);
    }
    ExistenceCertificates certificates = new ExistenceCertificates(list);
    if (!certificates.json().equals(text)) {
      throw new InputException(refusal);
    }
    return certificates;
  }

  private static Certificate read(JsonNode c) {
    List<WitnessedFactor> factors = new ArrayList<>();
    for (JsonNode f : c.path("factors")) {
      factors.add(
          new WitnessedFactor(
              new BigInteger(f.path("prime").asText()),
              f.path("exponent").asInt(),
              f.path("witness_index").asInt(),
              f.path("witness_value").asInt()));
    }
    List<NormalityWitness> witnesses = new ArrayList<>();
    for (JsonNode w : c.path("normality_witnesses")) {
      witnesses.add(new NormalityWitness(w.path("d").asInt(), w.path("determinant").asInt()));
    }
    return new Certificate(
        new Pair(PrimePower.of(c.path("q").asLong()), c.path("n").asInt()),
        c.path("modulus").textValue(),
        c.path("polynomial").asText(),
        c.path("weight").asInt(),
        factors,
        witnesses,
        List.of());
  }

  /** Searches for these pairs, without the factor table. */
  static ExistenceCertificates find(
      List<Argument.ByCertificate> exceptions, int threads, Progress progress) {
    List<Pair> pairs =
        exceptions.stream()
            .map(pair -> new Pair(PrimePower.of(pair.q()), pair.n()))
            .sorted(Comparator.comparingInt(Pair::n).reversed()) // The slowest start first.
            .toList();
    List<Certificate> found = new ArrayList<>();
    CertificateSink sink =
        new CertificateSink() {
          @Override
          public void accept(List<Certificate> batch) {
            found.addAll(batch);
          }

          @Override
          public void undecided(Pair pair, String reason) {
            throw new UndecidedException(pair + ": " + reason);
          }
        };
    Producer producer = new Producer(new OrderFactorizer(FactorHints.NONE, BUDGET), BUDGET);
    if (producer.run(pairs, threads, progress, sink).interrupted()) {
      throw new UndecidedException("the search was interrupted");
    }
    return new ExistenceCertificates(found);
  }

  /** The text of existence.json: three lines a certificate. */
  String json() {
    return FILE.formatted(list.stream().map(ExistenceCertificates::write).collect(joining(",\n")));
  }

  private static String write(Certificate c) {
    PrimePower field = c.pair().field();
    return ENTRY.formatted(
        field.q(),
        c.pair().n(),
        c.polynomial(),
        c.weight(),
        field.p(),
        field.r(),
        c.modulus() == null ? "null" : '"' + c.modulus() + '"',
        c.factors().stream().map(ExistenceCertificates::write).collect(joining(", ")),
        c.normality().stream()
            .map(w -> "{\"d\": %s, \"determinant\": %s}".formatted(w.d(), w.determinant()))
            .collect(joining(", ")));
  }

  private static String write(WitnessedFactor f) {
    return "{\"prime\": \"%s\", \"exponent\": %s, \"witness_index\": %s, \"witness_value\": %s}"
        .formatted(f.prime(), f.exponent(), f.witnessIndex(), f.witnessValue());
  }

  /** A PARI/GP script that replays the computation and verifies these polynomials. */
  String gpScript() throws IOException {
    return script("existence.gp", "  [%s, %s, %s, %s]", ",\n");
  }

  /** The text of src/coq/CertificateData.v. */
  String coqData() throws IOException {
    return script("existence.v", "  (%s, %s, Certificate (%s) (%s)\n    [:: %s]%%num)", ";\n");
  }

  /** Fills a template with rows made of q, n, the modulus, the polynomial and the factors. */
  private String script(String template, String row, String separator) throws IOException {
    StringJoiner rows = new StringJoiner(separator);
    for (Certificate c : list) {
      String modulus = Objects.requireNonNullElse(c.modulus(), "a");
      if (!POLYNOMIAL.matcher(modulus).matches() || !POLYNOMIAL.matcher(c.polynomial()).matches()) {
        throw new InputException(NAME + " has text that is no polynomial for " + c.pair());
      }
      String factors =
          c.factors().stream()
              .map(f -> "(" + f.prime() + ", " + f.exponent() + ")")
              .collect(joining("; "))
              .replaceAll("((?:[^;]*;){5}) ", "$1\n        "); // Five to a line.
      rows.add(row.formatted(c.pair().q(), c.pair().n(), modulus, c.polynomial(), factors));
    }
    try (InputStream in = ExistenceCertificates.class.getResourceAsStream(template)) {
      return new String(Objects.requireNonNull(in, template).readAllBytes(), UTF_8)
          .replace("@POLYNOMIALS@", rows.toString());
    }
  }
}
