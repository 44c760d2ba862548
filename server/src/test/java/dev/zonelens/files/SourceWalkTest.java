package dev.zonelens.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SourceWalkTest {
  @TempDir Path root;

  @Test
  void findsJavaFilesInOrderOfName() throws IOException {
    create("b/B.java", "Z.java", "a/A.java", "a/notes.txt", "a/._A.java", "odd.java/C.java");
    assertThat(walk(root)).containsExactly("Z.java", "a/A.java", "b/B.java", "odd.java/C.java");
  }

  @Test
  void skipsTheFoldersOfToolsAndBuilds() throws IOException {
    create("pom.xml", "src/A.java", ".git/B.java", "node_modules/x/C.java", "build/D.java");
    write("target/generated/app/E.java", "package app;");
    assertThat(walk(root)).containsExactly("src/A.java");
  }

  @Test
  void keepsAPackageNamedLikeBuildOutput() throws IOException {
    write("com/acme/build/A.java", "/* This package builds; */ package com.acme.build;");
    write("target/cpu/B.java", "package target.cpu;");
    assertThat(walk(root)).containsExactly("com/acme/build/A.java", "target/cpu/B.java");
  }

  @Test
  void keepsAModuleOrSourceSetNamedLikeBuildOutput() throws IOException {
    create("pom.xml", "build/pom.xml", "build/src/A.java", "src/target/java/B.java");
    assertThat(walk(root)).containsExactly("build/src/A.java", "src/target/java/B.java");
  }

  @Test
  void takesARootWhateverItsName() throws IOException {
    create("target/A.java", "script");
    assertThat(walk(root.resolve("target"), root.resolve("script"), root.resolve("missing")))
        .containsExactly("target/A.java", "script", "missing");
  }

  @Test
  void overlappingRootsGiveEachFileOnce() throws IOException {
    create("a/A.java", "B.java");
    assertThat(walk(root.resolve("a/A.java"), root, root.resolve("a")))
        .containsExactly("a/A.java", "B.java");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsLinksButNotInCircles() throws IOException {
    create("src/z/A.java", "elsewhere/B.java");
    Files.createSymbolicLink(root.resolve("src/alias"), Path.of("z"));
    Files.createSymbolicLink(root.resolve("src/z/loop"), Path.of(".."));
    Files.createSymbolicLink(root.resolve("src/shared"), Path.of("../elsewhere"));
    Files.createSymbolicLink(root.resolve("src/Self.java"), Path.of("Self.java"));
    assertThat(walk(root.resolve("src")))
        .containsExactly("src/z/A.java", "src/Self.java", "src/shared/B.java");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFolderThatCannotBeListedIsLeftForTheReaderToReport() throws IOException {
    create("locked/A.java", "open/B.java");
    Path locked = root.resolve("locked");
    var permissions = Files.getPosixFilePermissions(locked);
    Files.setPosixFilePermissions(locked, Set.of());
    try {
      assumeFalse(Files.isReadable(locked), "This user may read anything");
      assertThat(walk(root)).containsExactly("locked", "open/B.java");
    } finally {
      Files.setPosixFilePermissions(locked, permissions);
    }
  }

  private void create(String... names) throws IOException {
    for (String name : names) {
      write(name, "");
    }
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private List<String> walk(Path... roots) {
    return SourceWalk.javaFiles(List.of(roots)).stream()
        .map(path -> root.relativize(path).toString().replace('\\', '/'))
        .toList();
  }
}
