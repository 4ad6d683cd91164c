package pcndb.integers.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pcndb.integers.CyclotomicValue;
import pcndb.integers.FactorHints;

/** The factor table. */
public final class FactorTable implements FactorHints {
  private final @Nullable Path folder;

  private FactorTable(@Nullable Path folder) {
    this.folder = folder;
  }

  /** The table packed in the jar. */
  public static FactorTable shipped() {
    return new FactorTable(null);
  }

  /** The table packed in the jar together with a user's own. */
  public static FactorTable shippedAnd(Path folder) {
    return new FactorTable(folder);
  }

  @Override
  public List<BigInteger> divisorsOf(CyclotomicValue value) {
    String name = "phi-" + value.d() + ".txt";
    try (InputStream in =
        folder != null && Files.exists(folder.resolve(name))
            ? Files.newInputStream(folder.resolve(name))
            : FactorTable.class.getResourceAsStream("/certificates/factors/" + name)) {
      String text = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.US_ASCII);
      return text.lines()
          .filter(line -> line.startsWith(value.p() + " "))
          .flatMap(line -> Arrays.stream(line.split(" ", -1)).skip(1))
          .map(BigInteger::new)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
