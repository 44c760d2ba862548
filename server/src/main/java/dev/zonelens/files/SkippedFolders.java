package dev.zonelens.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the folders of tools and build output from those that hold a project's own sources. */
final class SkippedFolders {
  private static final Set<String> TOOL_FOLDERS =
      Set.of(".git", ".hg", ".svn", ".bzr", ".jj", ".gradle", ".idea", "node_modules");
  private static final Set<String> OUTPUT_FOLDERS = Set.of("target", "build", "out");
  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts", "build.xml");
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([^\\s;]++)\\s*;");

  private SkippedFolders() {}

  static boolean isSkipped(Path folder) {
    String name = Folders.name(folder);
    return belongsToTool(folder)
        || (OUTPUT_FOLDERS.contains(name) && isOutput(folder.toAbsolutePath().normalize()));
  }

  static boolean belongsToTool(Path folder) {
    return TOOL_FOLDERS.contains(Folders.name(folder));
  }

  private static boolean isOutput(Path folder) {
    return !isModule(folder) && !isInSourceFolder(folder) && !isPackage(folder);
  }

  private static boolean isModule(Path folder) {
    return BUILD_FILES.stream().anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  /** Whether the folder is below the {@code src} of the nearest module, where no build writes. */
  private static boolean isInSourceFolder(Path folder) {
    Path child = folder;
    for (Path parent = child.getParent(); parent != null; parent = child.getParent()) {
      if (isModule(parent)) {
        return Folders.name(child).equals("src");
      }
      child = parent;
    }
    return false;
  }

  private static boolean isPackage(Path folder) {
    try (Stream<Path> below = Files.walk(folder)) {
      return below.filter(Folders::isJavaFile).anyMatch(file -> packageIncludes(folder, file));
    } catch (IOException | UncheckedIOException e) {
      // The walk will enter the folder and report what is wrong with it.
      return true;
    }
  }

  /** Whether the file's package name ends with its path from the folder down. */
  private static boolean packageIncludes(Path folder, Path file) {
    String text = new DiskSourceTree().read(file);
    if (text == null) {
      return false;
    }
    StringBuilder ending = new StringBuilder();
    for (int i = folder.getNameCount() - 1; i < file.getNameCount() - 1; i++) {
      ending.append('.').append(file.getName(i));
    }
    Matcher declaration = PACKAGE.matcher(text);
    while (declaration.find()) {
      if (("." + declaration.group(1)).endsWith(ending.toString())) {
        return true;
      }
    }
    return false;
  }
}
