package pcndb.normal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaExampleIT {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"fields.md", "install.md"})
  void theExampleInTheDocsCompilesAndRunsAgainstTheJar(String page)
      throws IOException, InterruptedException {
    Matcher blocks =
        Pattern.compile("(?s)```java\\n(.*?)```.*?```text\\n(.*?)```")
            .matcher(Files.readString(Path.of("docs", page)));
    assertThat(blocks.find()).isTrue();
    Path source = Files.writeString(folder.resolve("Example.java"), blocks.group(1));
    Path output = folder.resolve("out");
    Path errors = folder.resolve("err");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Process process =
        new ProcessBuilder(java.toString(), "-cp", "target/pcn.jar", source.toString())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(errors)).isZero();
    assertThat(Files.readAllLines(output)).isEqualTo(blocks.group(2).lines().toList());
  }
}
