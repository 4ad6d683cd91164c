package pcndb.tables.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcndb.integers.PrimalityProof;
import pcndb.integers.PrimePower;
import pcndb.producer.Certificate;
import pcndb.producer.Pair;
import pcndb.support.InputException;

class CertificateJsonTest {
  private static String write(long maxBytes) throws IOException {
    StringWriter out = new StringWriter();
    CertificateJson json = new CertificateJson(out, maxBytes);
    List<PrimalityProof> proofs =
        List.of(new PrimalityProof.NMinusOne(BigInteger.TEN.pow(30), List.of(BigInteger.TWO)));
    for (int n = 2; n <= 3; n++) {
      Pair pair = new Pair(PrimePower.of(2), n);
      json.add(new Certificate(pair, null, "\"}]\n", 3, List.of(), List.of(), proofs));
    }
    json.finish();
    return out.toString();
  }

  @Test
  void aSharedProofStandsOnceAndTextStaysText() throws IOException {
    JsonNode file = new ObjectMapper().readTree(write(CertificateJson.MAX_BYTES));
    assertThat(file.get("prime_proofs")).hasSize(1);
    assertThat(file.findValuesAsText("polynomial")).containsExactly("\"}]\n", "\"}]\n");
  }

  @Test
  void noFileExceedsTheLimit() throws IOException {
    int size = write(CertificateJson.MAX_BYTES).length();
    assertThatThrownBy(() -> write(size - 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("select fewer");
  }
}
