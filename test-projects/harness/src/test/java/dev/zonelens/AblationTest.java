package dev.zonelens;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.report.Check;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AblationTest {
  private static final String SOURCE =
      """
      class A {
        private static int three() { return 3; }
        int byContract(int x) { return x / three(); }
        int alone(int x) { return x / 3; }
      }
      """;

  @Test
  void withoutContractsOnlyAMembersOwnCodeProves(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("A.java"), SOURCE);
    Options options = new Options(DomainName.AUTO, false, Build.NONE, false);
    SourceTree tree = new DiskSourceTree();

    assertThat(new Analyzer(options, tree).analyze(file, SOURCE).checks())
        .map(Check::verdict)
        .containsExactly(Verdict.SAFE, Verdict.SAFE);
    assertThat(Ablation.withoutContracts(options, tree).analyze(file, SOURCE).checks())
        .map(Check::verdict)
        .containsExactly(Verdict.UNPROVEN, Verdict.SAFE);
  }
}
