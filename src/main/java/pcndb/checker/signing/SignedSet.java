package pcndb.checker.signing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcndb.checker.CheckerException;

/**
 * The names of a manifest, its signature and the signer's public key. The sets that signing has
 * replaced lie in a folder beside them, under names that their content decides.
 *
 * @param manifest S.manifest, or any other signed file S
 */
public record SignedSet(Path manifest) {
  private static final String MANIFEST = ".manifest";
  private static final String SIGNATURE = ".minisig";

  public static SignedSet beside(Path file) {
    return new SignedSet(SmallFiles.withSuffix(file, MANIFEST));
  }

  /** S, which for the set beside a database is that database. */
  public Path stem() {
    return manifest.resolveSibling(
        String.valueOf(manifest.getFileName()).replaceFirst("(?<=.)\\.manifest$", ""));
  }

  public Path signature() {
    return SmallFiles.withSuffix(manifest, SIGNATURE);
  }

  public Path publicKey() {
    return SmallFiles.withSuffix(stem(), ".pub");
  }

  public Path folder() {
    return SmallFiles.withSuffix(stem(), ".signatures");
  }

  /** The signature comes last, so that its presence means that the set is whole. */
  private List<Path> files() {
    return List.of(publicKey(), manifest, signature());
  }

  /**
   * One set for each signature in the folder that is not hidden, by name. Its other two files may
   * be absent.
   */
  public List<SignedSet> kept() {
    if (!Files.isDirectory(folder())) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(SIGNATURE) && !name.startsWith("."))
          .sorted()
          .map(name -> name.substring(0, name.length() - SIGNATURE.length()))
          .map(name -> new SignedSet(folder().resolve(name)))
          .toList();
    } catch (IOException e) {
      throw CheckerException.cannot("read", folder(), e);
    } catch (UncheckedIOException e) {
      throw CheckerException.cannot("read", folder(), Objects.requireNonNull(e.getCause()));
    }
  }

  /** Refuses now what {@link #write} could not do later. */
  public void requireWritable() {
    files().forEach(SmallFiles::requireWritable);
    if (files().stream().anyMatch(Files::exists)) {
      files().stream().filter(Files::exists).forEach(SmallFiles::read);
      SmallFiles.requireWritable(beside(folder().resolve("kept")).manifest);
    }
  }

  /**
   * Writes the three files. Whatever they replace is on the disk in the folder before the first of
   * them changes, and signers take turns, so neither a crash nor a rival loses a signature.
   *
   * @return the kept copy, unless nothing was there or nothing changes
   */
  public Optional<SignedSet> write(String publicKey, String text, String signature) {
    List<String> contents = List.of(publicKey, text, signature);
    return WritersLock.holding(
        SmallFiles.withSuffix(manifest, ".lock"),
        () -> {
          List<String> earlier =
              files().stream().map(f -> Files.exists(f) ? SmallFiles.read(f) : "").toList();
          if (earlier.equals(contents)) {
            return Optional.empty();
          }
          boolean nothing = earlier.stream().allMatch(String::isEmpty);
          Optional<SignedSet> kept = nothing ? Optional.empty() : Optional.of(keep(earlier));
          replace(contents, this);
          return kept;
        });
  }

  private SignedSet keep(List<String> contents) {
    String signer = SignatureFile.parse(contents.get(2)).map(s -> s.keyId).orElse("unsigned");
    String name = signer + "-" + SmallFiles.fingerprint(String.join("\0", contents));
    SignedSet copy = beside(folder().resolve(name));
    SmallFiles.createFolder(folder());
    copy.replace(contents, this);
    return copy;
  }

  /** Writes those files that have content, each with the mode of its like in the model. */
  private void replace(List<String> contents, SignedSet model) {
    SmallFiles.replace(
        IntStream.range(0, contents.size())
            .mapToObj(
                i -> new SmallFiles.Change(files().get(i), contents.get(i), model.files().get(i)))
            .filter(change -> !change.content().isEmpty())
            .toList());
  }
}
