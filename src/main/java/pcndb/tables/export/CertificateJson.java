package pcndb.tables.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pcndb.integers.PrimalityProof;
import pcndb.producer.Certificate;
import pcndb.producer.Certificate.NormalityWitness;
import pcndb.producer.Certificate.WitnessedFactor;
import pcndb.producer.Pair;
import pcndb.support.InputException;

/**
 * The JSON certificates of schema/certificate-format.md, one entry a line. Certificates stream
 * through. Their proofs wait for the end, where each stands once; the size limit bounds them.
 */
public final class CertificateJson {
  /** The largest file that the checker reads. */
  static final long MAX_BYTES = 256L << 20;

  private static final String HEAD =
      "{\"format\":\"pcndb-certificates\",\"version\":1,\n\"certificates\":[";
  private static final String MIDDLE = "],\n\"prime_proofs\":[";
  private static final String TAIL = "]}\n";

  private final Writer out;
  private final long maxBytes;
  private final Map<BigInteger, String> proofs = new TreeMap<>();
  private long size = (HEAD + MIDDLE + TAIL).length();
  private boolean started;

  CertificateJson(Writer out, long maxBytes) throws IOException {
    this.out = out;
    this.maxBytes = maxBytes;
    out.write(HEAD);
  }

  void add(Certificate certificate) {
    for (PrimalityProof proof : certificate.proofs()) {
      proofs.computeIfAbsent(proof.prime(), prime -> counted(entry(proof)));
    }
    try {
      out.write((started ? ",\n" : "\n") + counted(entry(certificate)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    started = true;
  }

  void finish() throws IOException {
    out.write(MIDDLE);
    String separator = "\n";
    for (String proof : proofs.values()) {
      out.write(separator + proof);
      separator = ",\n";
    }
    out.write(TAIL);
  }

  private String counted(ObjectNode entry) {
    String text = entry.toString();
    size += text.length() + ",\n".length();
    if (size > maxBytes) {
      throw new InputException(
          "these certificates exceed the "
              + (maxBytes >> 20)
              + " MiB that the checker reads as JSON: select fewer, or pass on the database");
    }
    return text;
  }

  /** The keys that certificates and tables share. */
  static ObjectNode result(Pair pair, @Nullable String modulus, String polynomial, int weight) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("n", pair.n())
        .put("q", pair.q())
        .put("p", pair.field().p())
        .put("r", pair.field().r())
        .put("modulus", modulus)
        .put("polynomial", polynomial)
        .put("weight", weight);
  }

  /** One certificate on its own, with its proofs. */
  public static ObjectNode whole(Certificate c) {
    ObjectNode entry = entry(c);
    ArrayNode steps = entry.putArray("prime_proofs");
    c.proofs().forEach(proof -> steps.add(entry(proof)));
    return entry;
  }

  private static ObjectNode entry(Certificate c) {
    ObjectNode entry = result(c.pair(), c.modulus(), c.polynomial(), c.weight());
    ArrayNode factors = entry.putArray("factors");
    for (WitnessedFactor factor : c.factors()) {
      factors
          .addObject()
          .put("prime", factor.prime().toString())
          .put("exponent", factor.exponent())
          .put("witness_index", factor.witnessIndex())
          .put("witness_value", factor.witnessValue());
    }
    ArrayNode witnesses = entry.putArray("normality_witnesses");
    for (NormalityWitness witness : c.normality()) {
      witnesses.addObject().put("d", witness.d()).put("determinant", witness.determinant());
    }
    return entry;
  }

  private static ObjectNode entry(PrimalityProof proof) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("prime", proof.prime().toString())
        .put("method", proof.method())
        .put("proof", proof.text());
  }
}
