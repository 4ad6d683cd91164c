package pcndb.tables.report;

import static pcndb.tables.report.Html.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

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
  private static final String UNVOUCHED = "So nobody vouches for these polynomials.";
  private static final String MANIFEST = "the manifest";
  private static final String LIST = "SHA256SUMS";

  static Standing of(Signature signature, Coverage coverage) {
    if (signature instanceof Signature.Matching matching) {
      return matching(matching.key(), coverage);
    }
    if (signature instanceof Signature.Listed listed) {
      return listed(listed);
    }
    if (signature instanceof Signature.Uncompared uncompared) {
      return new Standing(
          "open",
          NOT_ESTABLISHED,
          statements(uncompared.manifests())
              + "Whether those are the polynomials shown here was not tested: '%s' tests it."
                  .formatted(uncompared.check()),
          uncompared(uncompared.manifests()));
    }
    if (signature instanceof Signature.Mismatch mismatch) {
      return new Standing(
          "false",
          "The data is not what was signed",
          "It differs from what key " + mismatch.key().id() + " signed. " + UNVOUCHED,
          Html.of(
              "{}{}",
              facts(mismatch.file(), mismatch.key(), "differ"),
              list(mismatch.differences())));
    }
    if (signature instanceof Signature.Invalid invalid) {
      return new Standing(
          "false",
          "The signature is not accepted",
          "The fault is that " + invalid.fault() + ". " + UNVOUCHED,
          Html.of("<p>The data was not examined further, as {}.</p>", invalid.fault()));
    }
    String state = ((Signature.None) signature).reason();
    return new Standing(
        "open",
        NOT_ESTABLISHED,
        state + ", so nothing here shows that these polynomials are PCN or the smallest.",
        Html.of("<p>{}. <code>pcn sign</code> checks the polynomials and signs them.</p>", state));
  }

  /** What the look-up says of a row that lies in no range that a matching manifest vouches for. */
  static String ofRow(Signature signature) {
    if (signature instanceof Signature.Listed listed) {
      return "It is published as the smallest PCN polynomial, in a file that key %s signed. It was not checked again for this page."
          .formatted(listed.key().id());
    }
    return signature.isRefuted()
        ? "It comes from files that are not as they were signed: do not rely on it."
        : "This page does not show that it is PCN or the smallest.";
  }

  private static Standing matching(Signature.Key key, Coverage coverage) {
    long signed = coverage.total(Degree::signed);
    long others = coverage.total(Degree::stored) - signed;
    String reason =
        "The holder of key %s signed a statement that the checker verified %s as PCN and smallest, and the statement matches this database. This page takes their word for it."
                .formatted(key.id(), polynomials(signed))
            + (others == 0
                ? ""
                : " The statement says nothing of the other " + number(others) + ".");
    Html facts = facts(MANIFEST, key, "equal those of the database");
    Goal goal = coverage.goal();
    if (coverage.provesTheorem()) {
      return new Standing(
          "proved", "Proved for 2 ≤ n ≤ 33 a second time, given two cited results", reason, facts);
    }
    return !goal.isProofOf2015() && coverage.isSignedComplete()
        ? new Standing("proved", "Signed: all of " + goal.name(), reason, facts)
        : new Standing(
            "open", "Partial: not all pairs of " + goal.name() + " are signed", reason, facts);
  }

  private static Standing listed(Signature.Listed listed) {
    return new Standing(
        "open",
        "Signed and unchanged, but not checked here",
        "Key %s signed SHA256SUMS, a list of the published files, and they are byte for byte as listed. %sTo verify the polynomials yourself, run '%s'."
            .formatted(listed.key().id(), statements(listed.manifests()), listed.check()),
        Html.of(
            "{}{}",
            facts(LIST, listed.key(), "equal those of the files"),
            uncompared(listed.manifests())));
  }

  private static String statements(List<Signature.SignedManifest> manifests) {
    return manifests.stream()
        .map(
            m ->
                "Key %s signed a statement that the checker verified %s. "
                    .formatted(m.key().id(), polynomials(m.certificates())))
        .collect(Collectors.joining());
  }

  private static Html uncompared(List<Signature.SignedManifest> manifests) {
    String digests = "not compared, as that needs the factors of every qⁿ − 1";
    return Html.lines(manifests.stream().map(m -> facts(m.file(), m.key(), digests)).toList());
  }

  private static String polynomials(long count) {
    return number(count) + (count == 1 ? " polynomial" : " polynomials");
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

  private static Html facts(String file, Signature.Key key, String digests) {
    return Html.of(
        "<dl><dt>File<dd>{}<dt>Signature<dd>holds<dt>Digests<dd>{}<dt>Key<dd><code>{}</code>"
            + "<dt>Public key<dd><code>{}</code></dl>",
        file,
        digests,
        key.id(),
        key.encoded());
  }
}
