package pcndb.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Runs PARI/GP on one thread, with no user settings and a stack that does not have to grow. */
public final class Gp {
  /**
   * What a timed script did.
   *
   * @param lines everything that it printed
   * @param cpu the CPU time of the timed part
   */
  public record Timed(List<String> lines, Duration cpu) {}

  private Gp() {}

  /** Runs three pieces of GP code in turn, and times only {@code work}. */
  public static Timed time(String setup, String work, String report) {
    List<String> lines =
        run(
            String.join(
                "\n",
                setup,
                "benchmarkTime = getabstime();",
                work,
                "benchmarkTime = getabstime() - benchmarkTime;",
                report,
                "print(benchmarkTime);"));
    int last = lines.size() - 1;
    return new Timed(lines.subList(0, last), Duration.ofMillis(Long.parseLong(lines.get(last))));
  }

  /** The lines that a script prints. Any error in it is thrown. */
  public static List<String> run(String script) {
    try {
      Path file = Files.createTempFile("pcn-benchmark", ".gp");
      try {
        return run(Files.writeString(file, script + "\n"));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> run(Path script) throws IOException {
    Process gp =
        new ProcessBuilder("gp", "-q", "-f", "-s", "512M", "-D", "nbthreads=1")
            .redirectInput(script.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(gp.getInputStream().readAllBytes(), UTF_8);
    // gp goes on after an error, and marks it with three stars.
    if (gp.onExit().join().exitValue() != 0 || output.contains("***")) {
      throw new IllegalStateException("gp failed:\n" + output);
    }
    return output.lines().toList();
  }

  /** The values as a GP vector. */
  public static String vector(Collection<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(", ", "[", "]"));
  }
}
