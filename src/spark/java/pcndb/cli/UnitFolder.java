package pcndb.cli;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.util.SerializableConfiguration;

/**
 * The shared folder of a job. A finished unit is NAME.db, and one with undecided pairs is
 * NAME.partial.db. Either appears whole, by a rename, and is never written again.
 */
record UnitFolder(URI location, SerializableConfiguration hadoop) implements Serializable {
  private static final String FINISHED = ".db";
  private static final String PARTIAL = ".partial.db";

  /** Makes the folder, and fixes its address so that it means the same on every machine. */
  static UnitFolder create(String typed, Configuration hadoop) throws IOException {
    Path path = new Path(typed);
    FileSystem files = path.getFileSystem(hadoop);
    if (!files.mkdirs(path)) {
      throw new IOException("cannot create the folder " + typed);
    }
    return new UnitFolder(files.makeQualified(path).toUri(), new SerializableConfiguration(hadoop));
  }

  Set<String> finishedUnits() throws IOException {
    return Arrays.stream(files().listStatus(new Path(location)))
        .map(status -> status.getPath().getName())
        .filter(name -> name.endsWith(FINISHED) && !name.endsWith(PARTIAL))
        .map(name -> name.substring(0, name.length() - FINISHED.length()))
        .collect(Collectors.toSet());
  }

  boolean isFinished(String unit) throws IOException {
    return files().exists(entry(unit + FINISHED));
  }

  /** Whether the unit is here, finished or not. */
  boolean holds(String unit) throws IOException {
    return isFinished(unit) || files().exists(entry(unit + PARTIAL));
  }

  void publish(java.nio.file.Path database, String unit, boolean finished) throws IOException {
    FileSystem files = files();
    Path temporary = entry("." + UUID.randomUUID() + ".tmp");
    Path target = entry(unit + (finished ? FINISHED : PARTIAL));
    try {
      try (FSDataOutputStream stream = files.create(temporary)) {
        Files.copy(database, stream);
        stream.hsync();
      }
      // Some file systems replace a rival attempt's file and others refuse. Both are fine.
      if (!files.rename(temporary, target) && !files.exists(target)) {
        throw new IOException("cannot rename " + temporary + " to " + target);
      }
    } finally {
      files.delete(temporary, false);
    }
    if (finished) {
      files.delete(entry(unit + PARTIAL), false);
    }
  }

  private Path entry(String name) {
    return new Path(new Path(location), name);
  }

  private FileSystem files() throws IOException {
    FileSystem files = FileSystem.get(location, hadoop.value());
    // Hadoop's checksum files would be renamed apart from their data, and two attempts could race.
    return files instanceof LocalFileSystem local ? local.getRawFileSystem() : files;
  }
}
