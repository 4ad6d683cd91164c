package pcndb.tables.report;

import static pcndb.tables.report.Html.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a report may say of a dataset, and on whose word.
 *
 * @param tone the style of the banner: proved, open or false
 * @param headline the verdict in a few words
 * @param reason what it rests on
 * @param details the findings on the signature
 */
record Standing(String tone, String headline, String reason, Html details) {
  private static final int ITEMS_SHOWN = 10;
  private static final String NOT_ESTABLISHED = "Not established here";
  private static final String MANIFEST = "the manifest";
  private static final String LIST = "SHA256SUMS";

  static Standing of(Signature signature, Coverage coverage) {
    if (signature instanceof Signature.Matching matching) {
      return matching(matching.key(), coverage);
    }
    if (signature instanceof Signature.Listed listed) {
      return listed(listed, coverage.goal());
    }
    if (signature instanceof Signature.Uncompared uncompared) {
      return new Standing(
          "open",
          NOT_ESTABLISHED,
          statement(uncompared)
              + " That signature holds, but nothing that this run verified ties these rows to it."
              + " '%s' does.".formatted(coverage.goal().check()),
          uncompared(uncompared));
    }
    if (signature instanceof Signature.Mismatch mismatch) {
      return differing(
          "The database does not match its manifest",
          MANIFEST,
          mismatch.key(),
          mismatch.differences());
    }
    if (signature instanceof Signature.Altered altered) {
      return differing(
          "The published files are not those that were signed",
          LIST,
          altered.key(),
          altered.files());
    }
    if (signature instanceof Signature.Invalid invalid) {
      return new Standing(
          "false",
          "The signature is false",
          "Key %s has not signed %s. No row is vouched for."
              .formatted(invalid.key().id(), invalid.file()),
          facts(invalid.file(), invalid.key(), "does not hold", "not compared"));
    }
    String state =
        signature instanceof Signature.Skipped
            ? "No signature was examined"
            : "The database is not signed";
    return new Standing(
        "open",
        NOT_ESTABLISHED,
        state + ", so the rows are shown as claims only.",
        Html.of("<p>{}. <code>pcn sign</code> checks every certificate and signs.</p>", state));
  }

  /** What the look-up says of a row that lies in no range that a matching manifest vouches for. */
  static String ofRow(Signature signature) {
    if (signature instanceof Signature.Listed listed) {
      return "Published as the smallest PCN polynomial and unchanged since key %s signed, but not checked here."
          .formatted(listed.key().id());
    }
    return signature.isRefuted()
        ? "A claim whose signature fails: do not rely on it."
        : "A claim, not established here.";
  }

  private static Standing matching(Signature.Key key, Coverage coverage) {
    long signed = coverage.total(Degree::signed);
    long others = coverage.total(Degree::stored) - signed;
    String reason =
        "On the word of key "
            + key.id()
            + ": it signed that the checker verified "
            + certificates(signed)
            + " shown here as PCN and smallest, and the signed digests match this database."
            + (others == 0 ? "" : " It says nothing of the other " + number(others) + ".");
    Html facts = facts(MANIFEST, key, "holds", "equal those of the database");
    Goal goal = coverage.goal();
    if (coverage.provesTheorem()) {
      return new Standing("proved", "Proved for 2 ≤ n ≤ 33, by " + goal.name(), reason, facts);
    }
    return !goal.isProofOf2015() && coverage.isSignedComplete()
        ? new Standing("proved", "Signed: all of " + goal.name(), reason, facts)
        : new Standing("open", "Partial: not all pairs of " + goal.name(), reason, facts);
  }

  private static Standing listed(Signature.Listed listed, Goal goal) {
    Optional<Signature.Uncompared> manifest = listed.manifest();
    return new Standing(
        "open",
        "Signed and unchanged, but not checked here",
        "Key %s signed SHA256SUMS, and these rows are, byte for byte, those that it lists. %s"
                .formatted(listed.key().id(), manifest.map(m -> statement(m) + " ").orElse(""))
            + "That the rows are PCN, and are those of the manifest, takes '%s'."
                .formatted(goal.check()),
        Html.of(
            "{}{}",
            facts(
                LIST,
                listed.key(),
                "holds",
                "equal those of the manifest's file and of the files that the rows were read from"),
            manifest.map(Standing::uncompared).orElse(Html.EMPTY)));
  }

  private static String statement(Signature.Uncompared manifest) {
    return "Key %s signed a manifest of %s."
        .formatted(manifest.key().id(), certificates(manifest.certificates()));
  }

  private static Html uncompared(Signature.Uncompared manifest) {
    String digests = "not compared: they take in the factorizations, which this run did not build";
    return facts(MANIFEST, manifest.key(), "holds", digests);
  }

  private static String certificates(long count) {
    return number(count) + (count == 1 ? " certificate" : " certificates");
  }

  private static Standing differing(
      String headline, String file, Signature.Key key, List<String> differences) {
    return new Standing(
        "false",
        headline,
        "Key " + key.id() + " signed other contents. No row is vouched for.",
        Html.of("{}{}", facts(file, key, "holds", "differ"), list(differences)));
  }

  /** The first few, and how many more there are. */
  static Html list(List<String> texts) {
    List<Html> items = new ArrayList<>();
    texts.stream().limit(ITEMS_SHOWN).forEach(text -> items.add(Html.of("<li>{}</li>", text)));
    if (texts.size() > ITEMS_SHOWN) {
      items.add(Html.of("<li>and {} more</li>", number(texts.size() - ITEMS_SHOWN)));
    }
    return texts.isEmpty() ? Html.EMPTY : Html.of("<ul>{}</ul>", Html.lines(items));
  }

  private static Html facts(String file, Signature.Key key, String signature, String digests) {
    return Html.of(
        "<dl><dt>File<dd>{}<dt>Signature<dd>{}<dt>Digests<dd>{}<dt>Key<dd><code>{}</code>"
            + "<dt>Public key<dd><code>{}</code></dl>",
        file,
        signature,
        digests,
        key.id(),
        key.encoded());
  }
}
