package pcndb.checker.verify;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import pcndb.checker.CheckedPair;
import pcndb.checker.DegreeSummary;
import pcndb.checker.read.Certificate;

/** The two digests of one degree, fed its certificates by rising q. */
public final class Digests {
  private final MessageDigest results = sha256();
  private final MessageDigest evidence = sha256();

  void add(Certificate certificate) {
    StringJoiner factorization = new StringJoiner("*");
    certificate.factors().forEach(f -> factorization.add(f.primeText() + "^" + f.exponent()));
    Certificate.Head head = certificate.head();
    String modulus = Objects.requireNonNullElse(head.modulus(), "");
    byte[] result =
        line(head.pair().n(), head.pair().q(), modulus, head.polynomial(), factorization);
    results.update(result);
    evidence.update(result);
    for (Certificate.Factor factor : certificate.factors()) {
      evidence.update(line("W", factor.primeText(), factor.witnessIndex(), factor.witnessValue()));
    }
    for (Certificate.Determinant determinant : certificate.determinants()) {
      evidence.update(line("D", determinant.d(), determinant.value()));
    }
    for (Certificate.Proof proof : certificate.proofs()) {
      evidence.update(line("P", proof.prime(), proof.method(), proof.proof()));
    }
  }

  /** Ends the digests, given the pairs that were added. */
  public DegreeSummary summarize(List<CheckedPair> pairs) {
    int n = (int) pairs.get(0).n();
    return new DegreeSummary(
        n,
        pairs.size(),
        pairs.get(0).q(),
        pairs.get(pairs.size() - 1).q(),
        Coverage.isComplete(n, pairs),
        HexFormat.of().formatHex(results.digest()),
        HexFormat.of().formatHex(evidence.digest()));
  }

  private static byte[] line(Object... fields) {
    StringJoiner line = new StringJoiner("\t", "", "\n");
    for (Object field : fields) {
      line.add(field.toString());
    }
    return line.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
