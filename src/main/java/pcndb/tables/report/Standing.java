package pcndb.tables.report;

import static pcndb.tables.report.Html.number;

import java.util.ArrayList;
import java.util.List;

/**
 * What a report may say of the theorem, and on whose word.
 *
 * @param tone the style of the banner: proved, open or false
 * @param headline the verdict in a few words
 * @param reason what it rests on
 * @param details the findings on the signature
 */
record Standing(String tone, String headline, String reason, Html details) {
  private static final int DIFFERENCES_SHOWN = 10;
  private static final String NOT_ESTABLISHED = "Not established here";

  static Standing of(Signature signature, Coverage coverage) {
    if (signature instanceof Signature.Matching matching) {
      return matching(matching.key(), coverage);
    }
    if (signature instanceof Signature.Uncompared uncompared) {
      return uncompared(uncompared);
    }
    if (signature instanceof Signature.Mismatch mismatch) {
      return mismatch(mismatch);
    }
    if (signature instanceof Signature.Invalid invalid) {
      return new Standing(
          "false",
          "The signature is false",
          "The manifest is not signed by key " + invalid.key().id() + ". No row is vouched for.",
          facts(invalid.key(), "does not hold", "not compared"));
    }
    String state =
        signature instanceof Signature.Skipped
            ? "No signature was examined"
            : "The database is not signed";
    return new Standing(
        "open",
        NOT_ESTABLISHED,
        state + ", so its rows are shown as claims only.",
        Html.of("<p>{}. <code>pcn sign</code> checks every certificate and signs.</p>", state));
  }

  private static Standing matching(Signature.Key key, Coverage coverage) {
    long signed = coverage.total(Degree::signed);
    long others = coverage.total(Degree::stored) - signed;
    String reason =
        "On the word of key "
            + key.id()
            + ": it signed that the checker verified "
            + number(signed)
            + (signed == 1 ? " certificate" : " certificates")
            + ", and the signed digests match this database."
            + (others == 0 ? "" : " It says nothing of the other " + number(others) + ".");
    Html facts = facts(key, "holds", "equal those of the database");
    return coverage.provesTheorem()
        ? new Standing("proved", "Proved for 2 ≤ n ≤ 33", reason, facts)
        : new Standing("open", "Partial: not the whole theorem", reason, facts);
  }

  private static Standing uncompared(Signature.Uncompared signature) {
    return new Standing(
        "open",
        NOT_ESTABLISHED,
        "These are the published polynomials. Key "
            + signature.key().id()
            + " signed a manifest that states "
            + (signature.statesTheorem() ? "the whole theorem" : "part of the theorem")
            + ", but its digests take in the factorizations, which only 'pcn prove' recomputes.",
        facts(signature.key(), "holds", "cannot be compared without the factorizations"));
  }

  private static Standing mismatch(Signature.Mismatch signature) {
    List<String> differences = signature.differences();
    List<Html> items = new ArrayList<>();
    differences.stream()
        .limit(DIFFERENCES_SHOWN)
        .forEach(difference -> items.add(Html.of("<li>{}</li>", difference)));
    if (differences.size() > DIFFERENCES_SHOWN) {
      items.add(Html.of("<li>and {} more</li>", number(differences.size() - DIFFERENCES_SHOWN)));
    }
    return new Standing(
        "false",
        "The database does not match its manifest",
        "Key " + signature.key().id() + " signed other contents. No row is vouched for.",
        Html.of("{}<ul>{}</ul>", facts(signature.key(), "holds", "differ"), Html.lines(items)));
  }

  private static Html facts(Signature.Key key, String signature, String digests) {
    return Html.of(
        "<dl><dt>Signature<dd>{}<dt>Digests<dd>{}<dt>Key<dd><code>{}</code>"
            + "<dt>Public key<dd><code>{}</code></dl>",
        signature,
        digests,
        key.id(),
        key.encoded());
  }
}
