package pcndb.tables.export;

import static org.assertj.core.api.Assertions.assertThat;
import static pcndb.cli.Run.pcn;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import pcndb.cli.Run;
import pcndb.tables.results.Results;

class GpScriptTest extends ScriptChecks {
  @Override
  Path script() {
    return folder.resolve("verify.gp");
  }

  @Override
  void export(Export export, Results results, Writer out) throws Exception {
    export.text(results, TextFormat.gp(), out);
  }

  @Override
  Run execute() throws Exception {
    return Tool.run(folder, "gp", "-q", "-f", script());
  }

  @Test
  void underReadItChecksAsMuch() throws Exception {
    Path db = altered("UPDATE certificates SET weight = 7 WHERE n = 6 AND q = 4");
    pcn("export", "--db", db, "-o", script()).exits(0);
    assertThat(read().exits(1).lines()).endsWith("FALSE: 1 of 32 results refuted.");
  }

  @Test
  void theStackGrowsOrIsSaidToBeTooSmall() throws Exception {
    pcn("export", "--db", altered("DELETE FROM verdicts"), "-o", script()).exits(0);
    String greedy = "my(N = q^n - 1, room = if (n == 89, vector(2^21)),";
    Files.writeString(script(), Files.readString(script()).replace("my(N = q^n - 1,", greedy));
    assertThat(execute().exits(0).out()).startsWith("VERIFIED");
    assertThat(read().exits(3).out()).contains("(2, 89)", "default(parisizemax");
  }

  private Run read() throws Exception {
    Tool.run(folder, "gp", "--version");
    return Tool.run(folder, "sh", "-c", "echo \"read(\\\"$0\\\")\" | gp -q -f", script());
  }

  /** By default gp would exit with status 0 after an error. */
  @Test
  void anErrorInGpIsNoSuccess() throws Exception {
    pcn("export", "--db", altered("DELETE FROM verdicts"), "-o", script()).exits(0);
    Files.writeString(
        script(), Files.readString(script()).replace("verify(5, 6,", "verify(1/0, 6,"));
    Run run = execute();
    assertThat(run.status()).isNotZero();
    assertThat(run.out()).doesNotContain("VERIFIED");
  }
}
