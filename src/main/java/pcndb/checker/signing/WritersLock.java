package pcndb.checker.signing;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import pcndb.checker.CheckerException;

/**
 * Makes processes take turns, by a lock on a file that exists only meanwhile. The system frees the
 * lock of a process that dies, and the next one takes over its file.
 */
final class WritersLock {
  private WritersLock() {}

  // Synchronized because a file lock belongs to the whole process.
  static synchronized <T> T holding(Path file, Supplier<T> work) {
    while (true) {
      try (FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        channel.lock(); // Closing the channel frees it.
        // A holder marks the file once it has deleted it. Those who waited for it start again.
        if (channel.size() == 0) {
          file.toFile().setWritable(true, false); // The next signer may be another user.
          try {
            return work.get();
          } finally {
            if (file.toFile().delete()) {
              channel.write(ByteBuffer.allocate(1));
            }
          }
        }
        if (file.toFile().length() > 0) {
          throw new CheckerException(file + " is in the way of the lock that signing takes");
        }
      } catch (IOException e) {
        throw CheckerException.cannot("write", file, e);
      }
    }
  }
}
