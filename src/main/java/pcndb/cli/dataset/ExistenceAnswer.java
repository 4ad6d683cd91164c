package pcndb.cli.dataset;

import static pcndb.cli.dataset.ExistenceField.brief;

import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pcndb.checker.CheckOptions;
import pcndb.checker.CheckProgress;
import pcndb.checker.CheckedPair;
import pcndb.checker.ExistenceCheck;
import pcndb.checker.ExistenceReport;
import pcndb.checker.Selection;
import pcndb.checker.existence.Argument;
import pcndb.checker.existence.Reduction;
import pcndb.cli.terminal.ExitStatus;
import pcndb.published.PublishedFolder;
import pcndb.support.InputException;

/** "Is there a PCN element of F_{q^n} over F_q, and why?", answered for people and for scripts. */
public final class ExistenceAnswer {
  private final ExistenceField field;
  private final BigInteger n;
  private final Argument argument;
  private final List<String> explanation = new ArrayList<>();
  private ExistenceCheck.@Nullable Polynomial polynomial;
  private int status;

  private ExistenceAnswer(ExistenceField field, BigInteger n) {
    this.field = field;
    this.n = n;
    this.argument = Reduction.standard().argument(field.q(), n);
    this.status = field.proved() ? ExitStatus.HOLDS : ExitStatus.UNDECIDED;
    explanation.add(field.account());
    explanation.addAll(argument.explanation());
  }

  /**
   * Works out the answer. If the pair needs a certificate, that of this copy is checked.
   *
   * @throws InputException if q is no prime power, or n is below 1
   */
  public static ExistenceAnswer of(BigInteger q, BigInteger n, PublishedFolder copy) {
    return of(q, n, () -> ExistenceCertificates.fileOf(copy));
  }

  /** The same with any file of certificates, which is asked for only if the pair needs one. */
  static ExistenceAnswer of(BigInteger q, BigInteger n, Supplier<Path> file) {
    if (n.signum() <= 0) {
      throw new InputException("n = " + brief(n) + " is no degree: it must be at least 1");
    }
    ExistenceAnswer answer = new ExistenceAnswer(ExistenceField.of(q), n);
    if (answer.argument instanceof Argument.ByCertificate pair) {
      answer.include(pair, file.get());
    }
    return answer;
  }

  private void include(Argument.ByCertificate pair, Path file) {
    CheckOptions options = new CheckOptions(Selection.ALL, 1);
    ExistenceCheck check = ExistenceCheck.of(file, List.of(pair), options, CheckProgress.NONE);
    status = check.status();
    check.found().failures().forEach(failure -> explanation.add(failure.toString()));
    check.missing().forEach(gap -> explanation.add("missing: " + gap + " has no certificate"));
    polynomial = check.polynomial(new CheckedPair(pair.n(), pair.q())).orElse(null);
    if (polynomial != null) {
      String modulus = polynomial.modulus();
      explanation.add(
          "The checker has verified the smallest PCN polynomial"
              + (modulus == null ? ":" : ", with F_q = F_p[a]/(" + modulus + "):"));
      explanation.add("  " + polynomial.text());
    }
  }

  /** Whether a file of certificates was read for this answer. */
  boolean needsCertificate() {
    return argument instanceof Argument.ByCertificate;
  }

  /** Whether the answer shows a verified polynomial, as it does if it rests on a certificate. */
  public boolean showsPolynomial() {
    return polynomial != null;
  }

  /** 0 for yes, 1 for a false certificate, 3 for a missing one or a q not proved a prime power. */
  public int status() {
    return status;
  }

  /** Prints the argument with its numbers, and the verdict as the last line. */
  public void printText(PrintWriter out) {
    explanation.forEach(out::println);
    out.println(verdict());
  }

  private String verdict() {
    String pair = "(q, n) = (" + brief(field.q()) + ", " + brief(n) + ")";
    if (field.proved() && status != ExitStatus.HOLDS) {
      return (status == ExitStatus.FALSE
              ? "FALSE: a claim is refuted"
              : "UNDECIDED: no certificate was verified")
          + (", so nothing is established for " + pair + ".");
    }
    return (field.proved() ? "YES: " : "CONDITIONAL: if q is a prime power, which is not proved, ")
        + ("a PCN element exists for " + pair + ". This rests on " + restsOn() + ".");
  }

  private String restsOn() {
    if (argument instanceof Argument.Trivial) {
      return "the multiplicative group of F_q being cyclic";
    }
    return needsCertificate()
        ? "the certificate just checked, and on none of the lemmas"
        : "the numbers just computed, and on " + ExistenceReport.RESTS_ON;
  }

  /** The same for JSON, in a map that the caller may add to. */
  public Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("q", number(field.q()));
    fields.put("n", number(n));
    fields.put("status", status);
    fields.put("verdict", verdict());
    fields.put("exists", status == ExitStatus.HOLDS ? true : null);
    fields.put("conditional", !field.proved());
    fields.put("argument", argument.name());
    if (argument instanceof Argument.Counted counted) {
      fields.put("M", counted.m());
    }
    if (polynomial != null) {
      fields.put("modulus", polynomial.modulus());
      fields.put("polynomial", polynomial.text());
    }
    fields.put("explanation", List.copyOf(explanation));
    return fields;
  }

  /** Many readers of JSON round numbers above 2^53. */
  private static Object number(BigInteger value) {
    return value.bitLength() <= 53 ? value : value.toString();
  }
}
