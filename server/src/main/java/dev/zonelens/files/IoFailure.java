package dev.zonelens.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for failed file operations, whose own message is often nothing but the path. */
public final class IoFailure {
  private IoFailure() {}

  /** The cause as a phrase, such as {@code permission denied}. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? failure.toString()
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
