package dev.zonelens.files;

import dev.zonelens.cli.run.Changes;
import dev.zonelens.report.Problem;
import dev.zonelens.text.SourceTree;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The source files as they are saved. It keeps nothing in memory, and any thread may use it. */
public final class DiskSourceTree implements SourceTree {
  private static final int MAX_MEBIBYTES = 16;

  private final @Nullable Charset encoding;
  private final Changes changes;

  /** A tree that tells each file's encoding from its bytes. */
  public DiskSourceTree() {
    this(null);
  }

  /** A tree whose files are in the given encoding, unless a byte-order mark says otherwise. */
  public DiskSourceTree(@Nullable Charset encoding) {
    this(encoding, Changes.SILENT);
  }

  /** The same, for a user who knows how the files will change while an analyzer has them. */
  public DiskSourceTree(@Nullable Charset encoding, Changes changes) {
    this.encoding = encoding;
    this.changes = changes;
  }

  /** A file's text, without a byte-order mark or a final Ctrl-Z. */
  public String text(Path file) throws UnreadableException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        // A walk yields a folder only if it cannot be listed, and this throws the reason.
        Folders.entries(file);
      }
      // Reading a pipe or a device might never end.
      if (!attributes.isRegularFile()) {
        throw new UnreadableException(Problem.Cause.READ, "Cannot be read: not a regular file.");
      }
      if (attributes.size() > MAX_MEBIBYTES << 20) {
        throw new UnreadableException(
            Problem.Cause.LIMIT, "Not read: larger than the limit of " + MAX_MEBIBYTES + " MiB.");
      }
      return SourceDecoder.decode(Files.readAllBytes(file), encoding);
    } catch (IOException e) {
      throw new UnreadableException(e);
    }
  }

  @Override
  public @Nullable String read(Path file) {
    try {
      return text(file);
    } catch (UnreadableException e) {
      return null;
    }
  }

  @Override
  public List<Path> javaFiles(Path directory) {
    try {
      return Folders.entries(directory).stream().filter(Folders::isJavaFile).toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  @Override
  public List<Path> directories(Path directory) {
    try {
      return Folders.entries(directory).stream()
          .filter(entry -> !SkippedFolders.belongsToTool(entry) && Files.isDirectory(entry))
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  @Override
  public Changes changes() {
    return changes;
  }

  @Override
  public long version(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return 31 * attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + attributes.size();
    } catch (IOException e) {
      return 0;
    }
  }
}
