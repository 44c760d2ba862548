package dev.zonelens.cli.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.zonelens.files.IoFailure;
import dev.zonelens.files.PathNames;
import dev.zonelens.gate.baseline.BaselineException;
import dev.zonelens.gate.baseline.BaselineFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.UUID;

/** Lets the modules of a parallel build update one baseline in turn, from threads or processes. */
final class Turns {
  private Turns() {}

  interface Update<T> {
    T run() throws BaselineException;
  }

  static <T> T take(BaselineFile file, Update<T> update) throws BaselineException {
    // The baseline is replaced while it is updated, so the lock cannot be on the file itself.
    String key = System.getProperty("user.name") + PathNames.real(file.path());
    String name = "zonelens-" + UUID.nameUUIDFromBytes(key.getBytes(UTF_8)) + ".lock";
    Path lock = Path.of(System.getProperty("java.io.tmpdir"), name);
    // A file lock does not queue the threads of one JVM. They share a string in any class loader.
    synchronized (name.intern()) {
      try (FileChannel channel = FileChannel.open(lock, CREATE, WRITE, NOFOLLOW_LINKS)) {
        channel.lock();
        return update.run();
      } catch (IOException e) {
        throw new BaselineException(
            "Cannot lock " + lock + " to update " + file + ": " + IoFailure.reason(e) + ".");
      }
    }
  }
}
