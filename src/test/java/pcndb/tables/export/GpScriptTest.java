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
    export.gp(results, out);
  }

  @Override
  Run execute() throws Exception {
    return Tool.run(folder, "gp", "-q", "-f", script());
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
