package pcndb.cli.audit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.audit.Judgement;
import pcndb.audit.RowVerdict.Status;
import pcndb.checker.judge.Property;
import pcndb.cli.terminal.ExitStatus;
import pcndb.integers.Primes;
import pcndb.tables.read.Claim;

/** What the checker found out about one polynomial or element, as lines or as JSON. */
final class PolynomialReport {
  private final Judgement judgement;
  private final Claim claim;
  private final int q;

  PolynomialReport(Judgement judgement) {
    this.judgement = judgement;
    this.claim = judgement.claim();
    this.q = claim.field().q();
  }

  /** The input as it was understood. */
  static List<String> input(Claim claim) {
    List<String> lines = new ArrayList<>();
    lines.add("polynomial: " + claim.polynomialText());
    claim.elementText().ifPresent(w -> lines.add("element: " + w));
    String modulus = claim.modulusText().map(m -> ", with " + m + " = 0").orElse("");
    lines.add("field: F_" + claim.field().q() + modulus);
    return lines;
  }

  int status() {
    if (judgement.status() == Status.HOLDS) {
      return ExitStatus.HOLDS;
    }
    return judgement.isDecided() ? ExitStatus.FALSE : ExitStatus.UNDECIDED;
  }

  /** One line for each property that needs no factors of q^n − 1. */
  List<String> withoutFactors() {
    List<String> lines = new ArrayList<>();
    judgement.irreducible().ifPresent(yes -> lines.add("irreducible: " + word(yes)));
    normal().ifPresent(yes -> lines.add("normal: " + word(yes)));
    failingSubfields()
        .ifPresent(
            failing -> {
              lines.add("completely normal: " + word(failing.isEmpty()));
              lines.add("normal over: " + subfields(normalOver(failing)));
              if (!failing.isEmpty()) {
                lines.add("not normal over: " + subfields(failing));
              }
            });
    return lines;
  }

  /** The other properties, and the verdict. */
  List<String> conclusion() {
    List<String> lines = new ArrayList<>();
    if (judgement.property().includesPrimitive() && judgement.irreducible().orElse(false)) {
      String open =
          refuted()
              ? "not decided, as the claim fails anyway (--claim primitive decides it)"
              : "undecided";
      lines.add("primitive: " + judgement.primitive().map(PolynomialReport::word).orElse(open));
      judgement.order().ifPresent(order -> lines.add("order: " + order + shareOfGroup(order)));
      judgement.smallest().ifPresent(yes -> lines.add("smallest: " + word(yes)));
    }
    lines.add("verdict: " + verdict());
    return lines;
  }

  private static String word(boolean yes) {
    return yes ? "yes" : "no";
  }

  private Optional<Boolean> normal() {
    return judgement.notNormalOver().map(failing -> !failing.contains(1));
  }

  /** Each d | n such that it is not normal over F_{q^d}, if all of them were tested. */
  private Optional<List<Integer>> failingSubfields() {
    Property asked = judgement.property();
    boolean all = asked == Property.PCN || asked == Property.COMPLETELY_NORMAL;
    return judgement.notNormalOver().filter(failing -> all);
  }

  private String shareOfGroup(BigInteger order) {
    BigInteger index = judgement.groupOrder().divide(order);
    String group = q + "^" + claim.n() + " - 1";
    return " = " + (index.equals(BigInteger.ONE) ? group : "(" + group + ")/" + index);
  }

  private String subfields(List<Integer> degrees) {
    List<String> names =
        degrees.stream().map(d -> d == 1 ? "F_" + q : "F_{" + q + "^" + d + "}").toList();
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private List<Integer> normalOver(List<Integer> failing) {
    return Arrays.stream(Primes.divisors(claim.n()))
        .filter(d -> !failing.contains(d))
        .boxed()
        .toList();
  }

  private String verdict() {
    Property property = judgement.property();
    String name =
        property == Property.PCN ? "PCN" : ClaimOptions.nameOf(property).replace('-', ' ');
    String reasons = String.join("; ", judgement.reasons());
    if (judgement.status() == Status.HOLDS) {
      return name;
    }
    if (!judgement.isDecided()) {
      return "undecided: " + reasons;
    }
    if (judgement.hasProperty()) {
      return name + ", but " + reasons;
    }
    boolean saysSo = property == Property.IRREDUCIBLE || reasons.matches("not " + name + "\\b.*");
    return refuted() && !saysSo ? "not " + name + ": " + reasons : reasons;
  }

  /** Whether the element is at fault, and not just its modulus or factorization. */
  private boolean refuted() {
    return !judgement.primitive().orElse(true)
        || !judgement.notNormalOver().orElse(List.of()).isEmpty();
  }

  private @Nullable Boolean pcn() {
    if (refuted()) {
      return false;
    }
    boolean proved = judgement.property() == Property.PCN && judgement.hasProperty();
    return proved ? true : null;
  }

  /** Everything, for JSON. What was not established is null, and large integers are strings. */
  Map<String, @Nullable Object> values() {
    Optional<List<Integer>> failing = failingSubfields();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("q", q);
    values.put("n", claim.n());
    values.put("modulus", claim.modulusText().orElse(null));
    values.put("polynomial", claim.polynomialText());
    values.put("element", claim.elementText().orElse(null));
    values.put("irreducible", judgement.irreducible().orElse(null));
    values.put("primitive", judgement.primitive().orElse(null));
    values.put("order", judgement.order().map(BigInteger::toString).orElse(null));
    values.put("failing_primes", judgement.failingPrimes().stream().map(String::valueOf).toList());
    values.put("normal", normal().orElse(null));
    values.put("completely_normal", failing.map(List::isEmpty).orElse(null));
    values.put("normal_over", failing.map(this::normalOver).orElse(null));
    values.put("not_normal_over", failing.orElse(null));
    values.put("pcn", pcn());
    values.put("smallest", judgement.smallest().orElse(null));
    values.put("smaller", judgement.smaller().orElse(null));
    values.put("claim", ClaimOptions.nameOf(judgement.property()));
    values.put("status", judgement.status().toString());
    values.put("reasons", judgement.reasons());
    return values;
  }
}
