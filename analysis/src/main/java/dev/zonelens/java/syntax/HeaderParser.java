package dev.zonelens.java.syntax;

import com.github.javaparser.ast.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses what a file has outside its bodies, unless an earlier outline shows it to be the same. */
final class HeaderParser implements Splitter.Judge {
  /** A header that is known to parse; it has no node yet if an earlier outline vouches for it. */
  private record Header(String key, @Nullable Node node) {}

  private final Tokens tokens;
  private final Set<String> knownKeys;
  private final IdentityHashMap<Chunk, Header> headers = new IdentityHashMap<>();

  HeaderParser(Tokens tokens, @Nullable Outline previous) {
    this.tokens = tokens;
    knownKeys = previous == null ? Set.of() : new HashSet<>(previous.keys());
  }

  @Override
  public void check(Chunk chunk) throws Rejection {
    Screening.checkSize(chunk.first(), chunk.headerEnd());
    String key = key(chunk);
    Node node = knownKeys.contains(key) ? null : Fragment.parseHeader(tokens, chunk);
    headers.put(chunk, new Header(key, node));
  }

  /** The keys of chunks that have passed the check. */
  List<String> keys(List<Chunk> chunks) {
    List<String> keys = new ArrayList<>(chunks.size());
    for (Chunk chunk : chunks) {
      keys.add(header(chunk).key);
    }
    return keys;
  }

  /** A new outline of chunks that have passed the check. */
  Outline outline(List<Chunk> chunks) throws Rejection {
    List<Node> nodes = new ArrayList<>(chunks.size());
    for (Chunk chunk : chunks) {
      Node node = header(chunk).node;
      nodes.add(node != null ? node : Fragment.parseHeader(tokens, chunk));
    }
    return Outline.assemble(chunks, nodes, keys(chunks));
  }

  private Header header(Chunk chunk) {
    return Objects.requireNonNull(headers.get(chunk));
  }

  /** All that the tree of a header and its place in the outline depend on. */
  private String key(Chunk chunk) {
    StringBuilder key = new StringBuilder();
    key.append(chunk.depth()).append(chunk.form()).append(chunk.hasBody() ? '{' : ';');
    key.append(tokens.kind(chunk.first() - 1) == '@' ? "@" : "");
    for (int i = chunk.first(); i < chunk.headerEnd(); i++) {
      if (i > chunk.first() && tokens.followsGap(i)) {
        key.append('\n');
      }
      key.append(tokens.text(i));
    }
    return key.toString();
  }
}
