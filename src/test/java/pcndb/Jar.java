package pcndb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import pcndb.cli.Run;

/**
 * Runs a packaged jar as a process.
 *
 * @param file the jar
 * @param scratch holds the process's streams, temporary files, keys and cache
 * @param folder the working directory
 */
public record Jar(Path file, Path scratch, Path folder) {
  public static final Path PCN = Path.of("target/pcn.jar").toAbsolutePath();
  public static final Path CHECKER = Path.of("target/pcn-checker.jar").toAbsolutePath();

  private static final long PATIENCE_MINUTES = 10;

  /** A running command. Closing it is kill -9. */
  public record Running(Process process, Path out, Path err) implements AutoCloseable {
    public Run finish() throws IOException, InterruptedException {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        close();
        throw new AssertionError("the command hangs: " + Files.readString(err));
      }
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Waits until the condition holds or the process has ended. */
    public void await(BooleanSupplier condition) {
      long start = System.nanoTime();
      while (process.isAlive() && !condition.getAsBoolean()) {
        if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES)) {
          throw new AssertionError("the command hangs");
        }
        LockSupport.parkNanos(300_000);
      }
    }

    @Override
    public void close() {
      process.destroyForcibly().onExit().join();
    }
  }

  public Run run(Object... args) throws IOException, InterruptedException {
    return start(args).finish();
  }

  public Running start(Object... args) throws IOException {
    return startUnder(List.of(), args);
  }

  /** Runs the jar through {@code sh -c script}, where the script ends in {@code exec "$@"}. */
  public Run runInShell(String script, Object... args) throws IOException, InterruptedException {
    return startUnder(List.of("sh", "-c", script, "sh"), args).finish();
  }

  private Running startUnder(List<String> wrapper, Object... args) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // These runs are too short for the optimising compiler to pay off.
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"));
    command.addAll(List.of("-Djava.io.tmpdir=" + scratch, "-jar", file.toString()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    Path out = Files.createTempFile(scratch, "out", ".txt");
    Path err = Files.createTempFile(scratch, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("XDG_CONFIG_HOME", scratch.resolve("config").toString());
    builder.environment().put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
    return new Running(builder.start(), out, err);
  }
}
