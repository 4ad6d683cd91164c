package pcndb.tables.export;

import java.io.Writer;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import pcndb.cli.Run;
import pcndb.tables.results.Results;

@EnabledIfEnvironmentVariable(
    named = "PCN_TEST_SAGE",
    matches = "1",
    disabledReason = "Sage is slow to start: set PCN_TEST_SAGE=1 to run it")
class SageScriptTest extends ScriptChecks {
  @Override
  Path script() {
    return folder.resolve("verify.sage");
  }

  @Override
  void export(Export export, Results results, Writer out) throws Exception {
    export.text(results, TextFormat.sage(), out);
  }

  @Override
  Run execute() throws Exception {
    return Tool.run(folder, "sage", script());
  }
}
