package dev.zonelens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.report.FileReport;
import dev.zonelens.text.SourceTree;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Code that was written against release 0.1.0 still compiles and links. */
class ReleasedApiTest {
  @Test
  void everyReleasedMemberIsStillThere() throws Exception {
    for (Map.Entry<Class<?>, List<String>> released : released().entrySet()) {
      assertThat(membersOf(released.getKey())).containsAll(released.getValue());
    }
  }

  @Test
  void noReleasedInterfaceHasANewAbstractMethod() throws Exception {
    for (Map.Entry<Class<?>, List<String>> released : released().entrySet()) {
      assertThat(membersOf(released.getKey()))
          .filteredOn(member -> member.contains("abstract "))
          .isSubsetOf(released.getValue());
    }
  }

  /** The file names each class, and below it lists its members as {@link #membersOf} gave them. */
  private static Map<Class<?>, List<String>> released() throws IOException, ClassNotFoundException {
    Map<Class<?>, List<String>> released = new LinkedHashMap<>();
    try (InputStream in = ReleasedApiTest.class.getResourceAsStream("released-api.txt")) {
      for (String section : new String(in.readAllBytes(), UTF_8).split("\\r?\\n\\r?\\n", -1)) {
        List<String> lines = section.lines().toList();
        released.put(Class.forName(lines.get(0)), lines.subList(1, lines.size()));
      }
    }
    assertThat(released).containsKeys(Analyzer.class, FileReport.class, SourceTree.class);
    return released;
  }

  private static List<String> membersOf(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Stream.of(type.getConstructors()).map(each -> each.toGenericString()),
            Stream.of(type.getFields()).map(each -> each.toGenericString()),
            Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass() == type && !method.isSynthetic())
                .map(method -> method.toGenericString().replace("public final ", "public ")))
        .flatMap(Function.identity())
        .map(member -> member.replaceAll("(java|dev)(\\.[a-z]+)+\\.(?=[A-Z])", ""))
        .sorted()
        .toList();
  }
}
