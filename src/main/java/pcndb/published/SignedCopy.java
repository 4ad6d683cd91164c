package pcndb.published;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import pcndb.checker.Minisign;
import pcndb.checker.Signers;
import pcndb.support.InputException;

/**
 * The signatures on the very copy that a collection's rows are read from. {@link FileCheck} looks
 * at a folder, which need not be that copy.
 *
 * @param manifest the signature of the collection's manifest
 * @param list that of SHA256SUMS, if there is such a file
 * @param altered the collection's manifest and results files that a signed list does not vouch for
 */
public record SignedCopy(Seal manifest, Optional<Seal> list, List<String> altered) {
  /** The key that was tried on a file, and whether it has signed it. */
  public record Seal(Minisign key, boolean holds) {}

  /** Tries the trusted key on both files, or else the key that lies beside each. */
  public static SignedCopy of(Published published, Optional<Path> trusted) throws IOException {
    PairCollection collection = published.collection();
    String manifestName = collection.file(Published.MANIFEST);
    try (Scratch scratch = Scratch.create()) {
      Unpacked files = new Unpacked(published.source(), scratch.path(), trusted);
      Seal manifest = files.seal(manifestName, collection.file(Published.PUBLIC_KEY));
      if (files.find(Checksums.NAME).isEmpty()) {
        return new SignedCopy(manifest, Optional.empty(), List.of());
      }
      Seal list = files.seal(Checksums.NAME, Checksums.PUBLIC_KEY);
      List<String> altered = new ArrayList<>();
      if (list.holds()) {
        Map<String, String> digests =
            Checksums.parse(Files.readString(files.get(Checksums.NAME), UTF_8));
        SortedSet<String> names = new TreeSet<>(List.of(manifestName));
        published.degrees().forEach(n -> names.add(collection.resultsFile(n)));
        for (String name : names) {
          if (!Checksums.of(files.get(name)).equals(digests.get(name))) {
            altered.add(name);
          }
        }
      }
      return new SignedCopy(manifest, Optional.of(list), List.copyOf(altered));
    }
  }

  /** The checker reads files, so the published ones are unpacked for it. */
  private record Unpacked(Published.Source source, Path folder, Optional<Path> trusted) {
    Optional<Path> find(String name) throws IOException {
      Path file = folder.resolve(name);
      if (!Files.exists(file)) {
        try (InputStream in = source.open(name)) {
          if (in == null) {
            return Optional.empty();
          }
          Files.createDirectories(file.resolveSibling(""));
          Files.copy(in, file);
        }
      }
      return Optional.of(file);
    }

    Path get(String name) throws IOException {
      return find(name).orElseThrow(() -> new InputException("the published results lack " + name));
    }

    Seal seal(String name, String keyName) throws IOException {
      Minisign key = Minisign.readPublicKey(trusted.isPresent() ? trusted.get() : get(keyName));
      byte[] bytes = Files.readAllBytes(get(name));
      return new Seal(
          key,
          key.verifies(bytes, get(name + ".minisig"))
              || (trusted.isPresent() && isCosigned(name, bytes, key)));
    }

    /** The jar cannot be listed. Any copy's signature will do, as it is tried on these bytes. */
    private boolean isCosigned(String name, byte[] bytes, Minisign key) throws IOException {
      try (PublishedFolder nearest = PublishedFolder.open(source.folder())) {
        Path file = nearest.path().resolve(name);
        return Files.isRegularFile(file)
            && Signers.of(file).stream().anyMatch(by -> key.verifies(bytes, by.signature()));
      }
    }
  }
}
