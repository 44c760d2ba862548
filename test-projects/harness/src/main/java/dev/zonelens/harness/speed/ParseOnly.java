package dev.zonelens.harness.speed;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ParserConfiguration.LanguageLevel;
import com.github.javaparser.ast.CompilationUnit;
import dev.zonelens.files.SourceWalk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The floor for any tool built on JavaParser: one thread, the defaults, the newest Java. */
public final class ParseOnly {
  private ParseOnly() {}

  /** Parses every file under a folder. */
  public static void main(String[] args) throws IOException {
    for (Path file : SourceWalk.javaFiles(List.of(Path.of(args[0])))) {
      parse(file);
    }
  }

  static CompilationUnit parse(Path file) throws IOException {
    return new JavaParser(new ParserConfiguration().setLanguageLevel(LanguageLevel.BLEEDING_EDGE))
        .parse(file)
        .getResult()
        .orElseThrow(() -> new IOException("JavaParser cannot read " + file));
  }
}
