package pcndb.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcndb.published.PublishedFolder;
import picocli.CommandLine.Option;

/** The {@code --folder} option. */
public final class FolderOption {
  @Option(
      names = "--folder",
      paramLabel = "DIR",
      description =
          "Read the published files in this folder. The default is certificates/ in the working folder if it is there, and otherwise the copy that came with pcn.")
  private @Nullable Path folder;

  /** The folder, if the user named one. */
  public Optional<Path> given() {
    return Optional.ofNullable(folder);
  }

  public PublishedFolder open() throws IOException {
    return PublishedFolder.open(given());
  }
}
