package dev.zonelens.files;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.zonelens.report.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskSourceTreeTest {
  private static final String SOURCE = "class Café {\r\n  String price = \"5 €\";\n}\r";
  private static final Charset SHIFT_JIS = Charset.forName("Shift_JIS");

  @TempDir Path folder;
  private final DiskSourceTree tree = new DiskSourceTree();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void tellsTheEncodingFromTheBytes(String encoding) throws Exception {
    assertThat(tree.text(file(SOURCE.getBytes(encoding)))).isEqualTo(SOURCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkDecidesAndIsDropped(String encoding) throws Exception {
    Path file = file(("\uFEFF" + SOURCE).getBytes(encoding));
    assertThat(tree.text(file)).isEqualTo(SOURCE);
    assertThat(new DiskSourceTree(SHIFT_JIS).text(file)).isEqualTo(SOURCE);
  }

  @Test
  void dropsAFinalControlZ() throws Exception {
    assertThat(tree.text(file((SOURCE + "\u001A").getBytes(UTF_8)))).isEqualTo(SOURCE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF", "\u001A", "\uFEFF\u001A"})
  void anEmptyFileHasAnEmptyText(String content) throws Exception {
    assertThat(tree.text(file(content.getBytes(UTF_8)))).isEmpty();
  }

  @Test
  void readsTheEncodingThatIsAskedFor() throws Exception {
    String source = "class A { String s = \"表\"; }";
    assertThat(new DiskSourceTree(SHIFT_JIS).text(file(source.getBytes(SHIFT_JIS))))
        .isEqualTo(source);
  }

  @Test
  void namesTheLineThatIsNotInTheEncodingAskedFor() throws Exception {
    Path file = file("class A {\n  // é\n}".getBytes("windows-1252"));
    assertThat(problem(new DiskSourceTree(UTF_8), file).message()).contains("Line 2", "UTF-8");
  }

  @Test
  void refusesUtf16ThatIsCutShort() throws Exception {
    byte[] whole = ("\uFEFF" + SOURCE).getBytes(UTF_16LE);
    Path file = file(Arrays.copyOf(whole, whole.length - 1));
    assertThat(problem(tree, file).message()).contains("UTF-16LE");
  }

  @Test
  void refusesBinaryData() throws Exception {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    assertThat(problem(tree, file(noise)).message()).contains("binary");
    try (InputStream compiled = getClass().getResourceAsStream("DiskSourceTreeTest.class")) {
      assertThat(problem(tree, file(compiled.readAllBytes())).message()).contains("binary");
    }
  }

  @Test
  void aStrayControlCharacterIsStillText() throws Exception {
    String source = "class A { char nul = '\0'; }";
    assertThat(tree.text(file(source.getBytes(UTF_8)))).isEqualTo(source);
  }

  @Test
  void anOversizedFileIsALimitProblem() throws Exception {
    Path file = folder.resolve("Huge.java");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((16 << 20) + 1);
    }
    assertThat(problem(tree, file).cause()).isEqualTo(Problem.Cause.LIMIT);
  }

  @Test
  void aMissingFileHasACauseAndNoText() {
    Path missing = folder.resolve("Missing.java");
    assertThat(problem(tree, missing).message()).contains("no such file");
    assertThat(tree.read(missing)).isNull();
    assertThat(tree.javaFiles(missing)).isEmpty();
  }

  @Test
  void listsOnlyTheJavaFilesDirectlyInAFolder() throws Exception {
    Path file = file(new byte[0]);
    Files.createFile(folder.resolve("notes.txt"));
    Files.createFile(Files.createDirectory(folder.resolve("deeper.java")).resolve("B.java"));
    assertThat(tree.javaFiles(folder)).containsExactly(file);
  }

  @Test
  void theVersionFollowsTheText() throws Exception {
    long before = tree.version(file(new byte[] {'a'}));
    assertThat(tree.version(file(new byte[] {'a', 'b'}))).isNotEqualTo(before);
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("A.java"), bytes);
  }

  private static Problem problem(DiskSourceTree tree, Path file) {
    return catchThrowableOfType(UnreadableException.class, () -> tree.text(file)).problem();
  }
}
