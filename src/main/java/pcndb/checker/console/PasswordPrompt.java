package pcndb.checker.console;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import pcndb.checker.CheckerException;
import pcndb.checker.signing.SignatureFile;
import pcndb.checker.signing.SmallFiles;

/** Reads a key's password as minisign does: one line of standard input, unseen on a terminal. */
public final class PasswordPrompt {
  /** minisign reads no more of a password. */
  private static final int MAX_BYTES = 1023;

  private PasswordPrompt() {}

  // Java has a console only if standard output is a terminal too, and it recodes what is typed. So
  // stty, which fails unless standard input is a terminal, comes first.
  public static byte[] ask(Path key) {
    String prompt = "Password for " + key + ": ";
    Thread showTyping = new Thread(() -> stty("echo"));
    Runtime.getRuntime().addShutdownHook(showTyping);
    int status = stty("-echo");
    try {
      if (status < 0) {
        return askWithoutStty(key, prompt);
      }
      System.err.print(prompt);
      System.err.flush();
      return readLine(System.in, key);
    } finally {
      if (status == 0) {
        stty("echo");
      }
      System.err.println();
      Runtime.getRuntime().removeShutdownHook(showTyping);
    }
  }

  @SuppressWarnings("SystemConsoleNull")
  private static byte[] askWithoutStty(Path key, String prompt) {
    Console console = System.console();
    char[] typed = console == null ? null : console.readPassword("%s", prompt);
    return typed == null
        ? readLine(System.in, key)
        : new String(typed).getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] readLine(InputStream in, Path key) {
    StringBuilder line = new StringBuilder();
    try {
      int next = in.read();
      if (next < 0) {
        throw new CheckerException(
            key + " has a password: type it on a terminal, or give it on standard input");
      }
      for (; next >= 0 && next != '\n' && line.length() < MAX_BYTES; next = in.read()) {
        line.append((char) next);
      }
    } catch (IOException e) {
      throw CheckerException.cannot("read the password of", key, e);
    }
    return SmallFiles.bytes(SignatureFile.content(line.toString()));
  }

  /** The exit status, or -1 if there is no stty. */
  private static int stty(String setting) {
    try {
      return new ProcessBuilder("stty", setting)
          .redirectInput(ProcessBuilder.Redirect.INHERIT)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start()
          .onExit()
          .join()
          .exitValue();
    } catch (IOException absent) {
      return -1;
    }
  }
}
