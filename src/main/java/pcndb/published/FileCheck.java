package pcndb.published;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import pcndb.support.InputException;

/**
 * Whether the published files are those that SHA256SUMS lists, and whether that list is signed.
 * This repeats none of the mathematics.
 *
 * @param list the list with its signers; if its signature fails, no file is compared
 * @param listed how many files it names
 * @param changed listed files with other content
 * @param missing listed files that are not there
 * @param added files that are neither listed nor hidden
 * @param otherSignatures what lies among the co-signatures, but is none of this list
 */
public record FileCheck(
    SignedText list,
    int listed,
    List<String> changed,
    List<String> missing,
    List<String> added,
    List<String> otherSignatures) {

  /** Checks a folder, against the trusted key or else the one that lies in it. */
  public static FileCheck of(PublishedFolder folder, Optional<Path> trusted) throws IOException {
    SignedText list = SignedText.read(folder, Checksums.NAME, Checksums.PUBLIC_KEY, trusted);
    if (list.text().isEmpty()) {
      return new FileCheck(list, 0, List.of(), List.of(), List.of(), List.of());
    }
    SortedMap<String, String> digests = Checksums.parse(list.text().get());
    if (digests.isEmpty()) {
      throw new InputException(Checksums.NAME + " lists no file");
    }
    SortedMap<String, Path> files = Checksums.files(folder.path(), name -> true);
    List<String> changed = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Map.Entry<String, String> entry : digests.entrySet()) {
      String name = entry.getKey();
      // A hidden file is not looked for, but one that the list names is compared like any other.
      boolean hidden = name.matches("(\\.|[^/].*/\\.).*") && !name.contains("..");
      Path file = hidden ? folder.path().resolve(name) : files.remove(name);
      if (file == null || Files.notExists(file, LinkOption.NOFOLLOW_LINKS)) {
        missing.add(name);
      } else if (!Files.isRegularFile(file) || !Checksums.of(file).equals(entry.getValue())) {
        changed.add(name);
      }
    }
    list.signers().stream()
        .flatMap(signer -> Stream.of(signer.signature(), signer.publicKey()))
        .forEach(file -> files.remove(folder.nameOf(file)));
    return new FileCheck(
        list,
        digests.size(),
        changed,
        missing,
        files.keySet().stream().filter(Checksums::isData).toList(),
        files.keySet().stream().filter(n -> n.startsWith(Checksums.OTHER_SIGNATURES)).toList());
  }

  public boolean holds() {
    return list.text().isPresent() && changed.isEmpty() && missing.isEmpty() && added.isEmpty();
  }

  /** A line for each file that is not as listed. */
  public List<String> differences() {
    List<String> lines = new ArrayList<>();
    changed.forEach(name -> lines.add("changed: " + name));
    missing.forEach(name -> lines.add("missing: " + name));
    added.forEach(name -> lines.add("added: " + name));
    return lines;
  }

  /** The outcome in one line. */
  public String verdict() {
    if (list.text().isEmpty()) {
      return "FALSE: " + list.fault() + "; no file was compared.";
    }
    return holds()
        ? "SIGNATURE VALID: key %s vouches for %s files; none is changed, missing or added."
            .formatted(list.keyId(), listed)
        : "FALSE: key %s signed other files than these: %s changed, %s missing, %s added."
            .formatted(list.keyId(), changed.size(), missing.size(), added.size());
  }
}
