package dev.zonelens.java.symbols;

import dev.zonelens.java.source.Inputs;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.nio.file.Path;

/** Whether a {@code lombok.config} above a file changes how accessors are named. */
record LombokConfig(Path path) implements Query<Boolean> {
  @Override
  public Boolean compute(Queries queries) {
    Path directory = path.getParent();
    if (directory == null) {
      return false;
    }
    String text = Inputs.text(queries, directory.resolve("lombok.config"));
    boolean renames =
        text != null
            && text.lines()
                .anyMatch(
                    line ->
                        line.matches(
                            "(?i)\\s*(import|lombok\\.getter|lombok\\.accessors\\.(?!chain)).*"));
    return renames || queries.get(new LombokConfig(directory));
  }
}
