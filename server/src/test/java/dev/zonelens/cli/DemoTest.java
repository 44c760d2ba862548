package dev.zonelens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {
  @Test
  void everyCheckIsSafeButThoseThatTheReadmeLists() throws IOException {
    Run run = Run.zonelens("check", "--format", "json", Run.DEMO);
    List<String> open = new ArrayList<>();
    for (JsonObject file : Run.objects(run.json(), "files")) {
      List<String> lines = Files.readAllLines(Path.of(file.get("path").getAsString()));
      for (JsonObject check : Run.objects(file, "checks")) {
        String verdict = check.get("verdict").getAsString();
        if (!verdict.equals("safe")) {
          open.add(verdict + ": " + lines.get(check.get("line").getAsInt() - 1).strip());
        }
      }
    }
    assertThat(run.all("problems")).isEmpty();
    assertThat(open)
        .containsExactly(
            "unproven: if (photos[i].equals(name)) {",
            "possible: return sum / ratings.length;",
            "unproven: return photos[chosen];",
            "possible: total += counts[i];",
            "possible: Entry entry = slots[Math.abs(hash) % slots.length];");
  }
}
