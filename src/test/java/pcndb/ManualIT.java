package pcndb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import pcndb.cli.Run;

/**
 * Runs every {@code console} block of the manual in a shell, each page in a folder of its own.
 *
 * <p>The lines under a command are its standard output, where {@code ...} stands for any text. With
 * none, only the status counts. That is 0, unless the command ends in {@code # status N}.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\\n(.*?)^```");
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)^\\$ (.*?)(?<!\\\\)\\n(.*?)(?=^\\$ |\\z)");
  private static final Pattern STATUS = Pattern.compile("# status (\\d)$");
  private static final int COMMAND_NOT_FOUND = 127;

  @TempDir private static Path root;

  @TestFactory
  Stream<DynamicContainer> everyExampleGivesTheOutputShown() throws IOException {
    List<DynamicContainer> pages = new ArrayList<>();
    for (Path page : Manual.pages()) {
      List<MatchResult> examples =
          BLOCK
              .matcher(Files.readString(page))
              .results()
              .flatMap(block -> EXAMPLE.matcher(block.group(1)).results())
              .toList();
      if (!examples.isEmpty() && page.toString().matches(System.getProperty("page", ".*"))) {
        Path folder = checkout();
        pages.add(
            DynamicContainer.dynamicContainer(
                page.toString(),
                examples.stream()
                    .map(e -> DynamicTest.dynamicTest(e.group(1), () -> verify(page, folder, e)))));
      }
    }
    return pages.stream();
  }

  private static void verify(Path page, Path folder, MatchResult example) throws Exception {
    String command = example.group(1);
    Run run = shell(folder, command);
    // Outside tools may be absent, but not in CI, which installs them.
    assumeFalse(
        run.status() == COMMAND_NOT_FOUND && !Boolean.getBoolean("tools.required"), run.err());
    Matcher status = STATUS.matcher(command);
    assertThat(run.status())
        .as("%s: %s%n%s%s", page, command, run.out(), run.err())
        .isEqualTo(status.find() ? Integer.parseInt(status.group(1)) : 0);
    if (!example.group(2).isBlank()) {
      assertThat(run.out().replaceAll("(?m)[ \\r]+$", "").stripTrailing() + "\n")
          .as("%s: %s", page, command)
          .matches(asPattern(example.group(2)));
    }
  }

  private static String asPattern(String shown) {
    return shown
        .stripTrailing()
        .lines()
        .map(
            line ->
                line.equals("...")
                    ? "(?s:.*\\n)?"
                    : Pattern.quote(line.stripTrailing()).replace("...", "\\E.*\\Q") + "\\n")
        .collect(Collectors.joining());
  }

  /** What a reader has after cloning and building, with a launcher that builds nothing. */
  private static Path checkout() throws IOException {
    Path folder = Files.createTempDirectory(root, "page");
    Files.createSymbolicLink(folder.resolve("target"), Jar.PCN.getParent());
    Path launcher =
        Files.writeString(
            folder.resolve("pcn"),
            """
            #!/bin/sh
            exec java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -jar "${0%/*}/target/pcn.jar" "$@"
            """);
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Path source = Path.of("certificates");
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file));
      }
    }
    return folder;
  }

  private static Run shell(Path folder, String command) throws Exception {
    Path out = root.resolve("out.txt");
    Path err = root.resolve("err.txt");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-ec", command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    String java = Path.of(System.getProperty("java.home"), "bin").toString();
    builder
        .environment()
        .compute("PATH", (name, path) -> String.join(File.pathSeparator, "" + folder, java, path));
    builder.environment().put("XDG_CONFIG_HOME", folder.resolve(".config").toString());
    builder.environment().put("XDG_CACHE_HOME", root.resolve("cache").toString());
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
