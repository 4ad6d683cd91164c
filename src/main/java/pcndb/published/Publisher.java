package pcndb.published;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pcndb.checker.DegreeSummary;
import pcndb.checker.Minisign;
import pcndb.checker.Signers;
import pcndb.checker.Signers.Signer;
import pcndb.checker.SigningKey;
import pcndb.checker.signing.ManifestText;
import pcndb.store.Database;
import pcndb.store.ResultFiles;
import pcndb.support.InputException;

/**
 * Writes the layout of certificates/: all of its files, or none. No one else's signature is lost.
 */
public final class Publisher {
  private static final String SIGNATURES = "pcn.signatures/";

  /** The top-level entries of the layout. */
  private static final Set<String> LAYOUT =
      Set.of(
          "results",
          "factors",
          "extended",
          "counts.tsv",
          "existence.json",
          Published.MANIFEST,
          Published.MANIFEST + ".minisig",
          Published.PUBLIC_KEY,
          "pcn.signatures");

  private final Path folder;
  private final StagedFiles staged;
  private final List<String> notes = new ArrayList<>();

  private Publisher(Path folder, StagedFiles staged) {
    this.folder = folder;
    this.staged = staged;
  }

  /**
   * Publishes the rows that a manifest describes, and lists the folder's data anew.
   *
   * @param signed the manifest's file, whose signature and digests the caller has verified
   * @param key signs the list
   * @return what else was done, in lines for the user
   */
  public static List<String> results(
      Database database,
      ManifestText manifest,
      Path signed,
      PairCollection collection,
      Path folder,
      Optional<SigningKey> key)
      throws IOException {
    for (DegreeSummary degree : manifest.degrees()) {
      if (collection == PairCollection.EXTENDED && degree.maxQ() > collection.maxQ(degree.n())) {
        throw new InputException(
            "the manifest reaches beyond the extended collection at n = %s; sign again with --collection extended"
                .formatted(degree.n()));
      }
    }
    try (StagedFiles staged = new StagedFiles(folder)) {
      Publisher publisher = new Publisher(folder, staged);
      publisher.removeRows(manifest, collection);
      publisher.stageRows(database, manifest, collection);
      publisher.stageManifest(manifest, Signers.of(signed), collection);
      // The folder may be anyone's working folder, so what else lies in it is not vouched for.
      return publisher.finish(publisher.publishedEntries()::contains, key);
    }
  }

  /** Lists every file of the folder anew, but for hidden ones, and signs the list. */
  public static List<String> checksums(Path folder, SigningKey key) throws IOException {
    try (PublishedFolder existing = PublishedFolder.open(Optional.of(folder));
        StagedFiles staged = new StagedFiles(existing.path())) {
      return new Publisher(existing.path(), staged).finish(any -> true, Optional.of(key));
    }
  }

  /** Removes the collection's present rows, and names the degrees that will not get all back. */
  private void removeRows(ManifestText manifest, PairCollection collection) throws IOException {
    boolean standard = collection == PairCollection.STANDARD;
    String rowFile = standard ? "results/degree-[0-9][^/]*\\.tsv" : "extended/results\\.tsv";
    Map<Integer, Long> before = new HashMap<>();
    for (Map.Entry<String, Path> old : Checksums.files(folder, LAYOUT::contains).entrySet()) {
      if (old.getKey().matches(rowFile) && Files.isRegularFile(old.getValue())) {
        staged.remove(old.getKey());
        Files.readAllLines(old.getValue(), ISO_8859_1).stream()
            .filter(line -> line.matches("\\d{1,4}\t.*"))
            .forEach(line -> before.merge(Integer.valueOf(line.split("\t", 2)[0]), 1L, Long::sum));
      }
    }
    Map<Integer, String> losses = new HashMap<>();
    before.keySet().forEach(n -> losses.put(n, "Removed all rows of n = %s from the folder."));
    for (DegreeSummary degree : manifest.degrees()) {
      boolean fewer = degree.count() < before.getOrDefault(degree.n(), 0L);
      losses.compute(degree.n(), (n, all) -> fewer ? "Removed some rows of n = %s." : null);
    }
    notes.addAll(Degrees.describe(losses));
  }

  private void stageRows(Database database, ManifestText manifest, PairCollection collection)
      throws IOException {
    Map<String, List<DegreeSummary>> files =
        manifest.degrees().stream()
            .collect(
                Collectors.groupingBy(
                    d -> collection.resultsFile(d.n()), LinkedHashMap::new, Collectors.toList()));
    for (Map.Entry<String, List<DegreeSummary>> file : files.entrySet()) {
      staged.write(
          file.getKey(),
          writer -> {
            writer.write(ResultFiles.HEADER + "\n");
            for (DegreeSummary d : file.getValue()) {
              ResultFiles.writeRows(database, d.n(), (int) d.minQ(), (int) d.maxQ(), writer);
            }
          });
    }
  }

  /** A manifest that is there already keeps its signature, and the new ones join it. */
  private void stageManifest(ManifestText manifest, List<Signer> signers, PairCollection collection)
      throws IOException {
    String name = collection.file(Published.MANIFEST);
    Path file = folder.resolve(name);
    Optional<Signer> earlier = signerBeside(file);
    Signer first = signers.get(0);
    if (earlier.isPresent() && holds(file, manifest.text())) {
      first = earlier.get();
    } else {
      // A co-signature would be worth nothing once the text that it signs is gone.
      for (Signer signer : Files.isRegularFile(file) ? Signers.of(file) : List.<Signer>of()) {
        keep(signer, file, collection.file(SIGNATURES), ".manifest");
      }
      staged.write(name, manifest.text());
      staged.copy(collection.file(Published.PUBLIC_KEY), first.publicKey());
      staged.copy(name + ".minisig", first.signature());
    }
    for (Signer signer : signers) {
      if (!isSame(signer.key(), first.key())) {
        String stem = collection.file(SIGNATURES) + signer.key().keyId();
        staged.copy(stem + ".pub", signer.publicKey());
        staged.copy(stem + ".manifest.minisig", signer.signature());
        notes.add(
            "Key %s signs %s; the signature of key %s is in %s.manifest.minisig."
                .formatted(first.key().keyId(), name, signer.key().keyId(), stem));
      }
    }
  }

  private Set<String> publishedEntries() throws IOException {
    Set<String> entries = new HashSet<>(LAYOUT);
    Path list = folder.resolve(Checksums.NAME);
    if (Files.isRegularFile(list)) {
      new String(Files.readAllBytes(list), UTF_8)
          .lines()
          .forEach(line -> entries.add(line.replaceFirst("^\\w+  ([^/]*).*", "$1")));
    }
    return entries;
  }

  private List<String> finish(Predicate<String> listed, Optional<SigningKey> key)
      throws IOException {
    var files = staged.afterCommit(listed);
    for (Path file : files.values()) {
      if (key.isPresent() && Files.exists(file) && Files.isSameFile(file, key.get().file())) {
        throw new InputException("the secret key " + file + " lies among the files to publish");
      }
    }
    String text = Checksums.text(files);
    Path list = folder.resolve(Checksums.NAME);
    Optional<Signer> earlier = signerBeside(list);
    String summary = Checksums.NAME + " lists " + text.lines().count() + " files";
    if (key.isEmpty() && earlier.isPresent() && holds(list, text)) {
      notes.add(summary + ", as before.");
    } else {
      if (earlier.isPresent()
          && key.filter(k -> isSame(k.publicHalf(), earlier.get().key())).isEmpty()) {
        keep(earlier.get(), list, Checksums.OTHER_SIGNATURES, "");
      }
      staged.write(Checksums.NAME, text);
      stageSignature(text, summary, key);
    }
    staged.commit();
    signerBeside(list).ifPresent(now -> noteUnsignedManifests(now.key()));
    return notes;
  }

  /** A referee who trusts one key needs it on the list and on each manifest. */
  private void noteUnsignedManifests(Minisign key) {
    for (PairCollection collection : PairCollection.ALL.parts()) {
      String name = collection.file(Published.MANIFEST);
      Path file = folder.resolve(name);
      if (Files.isRegularFile(file)
          && Signers.of(file).stream().noneMatch(signer -> isSame(signer.key(), key))) {
        notes.add(
            "Key %s signs SHA256SUMS but NOT %s, so '%s --pub' fails with it. To mend that, prove the %s collection with this key, and publish it."
                .formatted(key.keyId(), name, collection.checkCommand(), collection));
      }
    }
  }

  private void stageSignature(String text, String summary, Optional<SigningKey> key)
      throws IOException {
    if (key.isEmpty()) {
      staged.remove(Checksums.SIGNATURE);
      staged.remove(Checksums.PUBLIC_KEY);
      notes.add(
          "%s and is NOT signed: 'pcn publish --checksums --key FILE %s' signs it."
              .formatted(summary, folder));
      return;
    }
    Minisign signer = key.get().publicHalf();
    staged.write(Checksums.PUBLIC_KEY, signer.publicKeyFile());
    staged.write(Checksums.SIGNATURE, key.get().sign(text.getBytes(UTF_8), "pcndb: " + summary));
    notes.add(summary + ", signed with key " + signer.keyId() + ".");
  }

  /** Keeps a signed file that is being replaced, with its signature and key. */
  private void keep(Signer signer, Path file, String place, String suffix) throws IOException {
    String stem = place + signer.key().keyId() + "-" + Checksums.of(file).substring(0, 8);
    staged.copy(stem + suffix, file);
    staged.copy(stem + suffix + ".minisig", signer.signature());
    staged.copy(stem + ".pub", signer.publicKey());
    notes.add("What key " + signer.key().keyId() + " had signed is kept as " + stem + suffix + ".");
  }

  private static Optional<Signer> signerBeside(Path file) {
    Path signature = file.resolveSibling(file.getFileName() + ".minisig");
    return Files.isRegularFile(file)
        ? Signers.of(file).stream().filter(s -> s.signature().equals(signature)).findFirst()
        : Optional.empty();
  }

  private static boolean holds(Path file, String text) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).equals(text);
  }

  private static boolean isSame(Minisign one, Minisign other) {
    return one.encodedKey().equals(other.encodedKey());
  }
}
