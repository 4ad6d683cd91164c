package pcndb.checker;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.checker.existence.Argument;
import pcndb.checker.verify.NeededPairs;

/** The check of the pairs that the existence proof leaves over. */
public final class ExistenceCheck {
  private final NeededPairs check;

  /**
   * A verified PCN polynomial.
   *
   * @param modulus what defines F_q over F_p, or null if q is prime
   * @param text the polynomial
   */
  public record Polynomial(@Nullable String modulus, String text) {}

  ExistenceCheck(NeededPairs check) {
    this.check = check;
  }

  /**
   * Looks for these pairs in a database or a file of JSON certificates, and checks them.
   *
   * @throws CheckerException if the file cannot be read as either
   */
  public static ExistenceCheck of(
      Path file, List<Argument.ByCertificate> pairs, CheckOptions options, CheckProgress progress) {
    return new ExistenceCheck(NeededPairs.check(file, pairs, options, progress));
  }

  /** 1 if a claim is false. 0 if none is and every pair has been verified. Otherwise 3. */
  public int status() {
    return check.status();
  }

  /** The pairs for which the file has no certificate. */
  public List<CheckedPair> missing() {
    return check.missing();
  }

  /** What became of the certificates that it does have. */
  public CheckReport found() {
    return new CheckReport(check.findings(), Optional.empty(), Optional.empty());
  }

  /** The polynomial of a pair, if its certificate was verified. */
  public Optional<Polynomial> polynomial(CheckedPair pair) {
    return check.verified(pair).map(head -> new Polynomial(head.modulus(), head.polynomial()));
  }
}
