package pcndb.published;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcndb.support.InputException;

/** The file SHA256SUMS, in the form that {@code sha256sum} writes and reads. */
final class Checksums {
  static final String NAME = "SHA256SUMS";
  static final String SIGNATURE = NAME + ".minisig";
  static final String PUBLIC_KEY = NAME + ".pub";
  static final String OTHER_SIGNATURES = NAME + ".signatures/";

  /** The list cannot hold itself or its signatures, and the README is no data. */
  private static final Set<String> UNLISTED = Set.of(NAME, SIGNATURE, PUBLIC_KEY, "README.md");

  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64}) [ *](?:\\./)?(.+)");

  private Checksums() {}

  static boolean isData(String name) {
    return !UNLISTED.contains(name) && !name.startsWith(OTHER_SIGNATURES);
  }

  /**
   * All that is not a folder, by its name in the list, under the chosen top-level entries. What is
   * hidden, such as .git or .DS_Store, is no data: no command reads it, so it is left out.
   */
  static SortedMap<String, Path> files(Path folder, Predicate<String> chosen) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "[!.]*")) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        if (chosen.test(name) && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          files(entry, any -> true).forEach((below, file) -> files.put(name + "/" + below, file));
        } else if (chosen.test(name)) {
          files.put(name, entry);
        }
      }
    }
    return files;
  }

  static String text(SortedMap<String, Path> files) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      if (!isData(file.getKey())) {
        continue;
      }
      if (!file.getKey().matches("[ -\\[\\]-~]+") || !Files.isRegularFile(file.getValue())) {
        throw new InputException(
            file.getValue() + " cannot be listed: only regular files with plain ASCII names can");
      }
      text.append(of(file.getValue())).append("  ").append(file.getKey()).append('\n');
    }
    return text.toString();
  }

  /** The digest of each name. Throws {@link InputException} on any other line, or on a repeat. */
  static SortedMap<String, String> parse(String text) {
    SortedMap<String, String> digests = new TreeMap<>();
    for (String line : text.lines().toList()) {
      Matcher entry = LINE.matcher(line);
      if (!entry.matches() || digests.put(entry.group(2), entry.group(1)) != null) {
        throw new InputException(NAME + " has a line that is no digest of a further file");
      }
    }
    return digests;
  }

  static String of(Path file) throws IOException {
    try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    }
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
