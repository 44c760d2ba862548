package dev.zonelens.harness.speed;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.zonelens.harness.support.Jvm;
import dev.zonelens.lsp.rpc.Framing;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A language client with its own server process. Each action returns once it has its answer. */
final class Editor implements AutoCloseable {
  private static final Gson GSON = new Gson();

  private final Process server;
  private final Framing wire;

  /** Serves as both request identifier and document version. */
  private int counter;

  /** The closed files that have had new diagnostics. */
  private final Set<String> closedFilesSeen = new HashSet<>();

  /** An editor with no folder open. */
  Editor() throws IOException {
    this(null, "");
  }

  /** An editor that has a folder open, and reports changes to it. */
  Editor(@Nullable Path folder, String jvmOptions) throws IOException {
    server = Launcher.zonelens(jvmOptions, "lsp").redirectError(Redirect.INHERIT).start();
    wire = new Framing(server.getInputStream(), server.getOutputStream());
    Map<String, Object> params = new HashMap<>();
    params.put(
        "capabilities",
        Map.of(
            "textDocument", Map.of("publishDiagnostics", Map.of("versionSupport", true)),
            "workspace", Map.of("didChangeWatchedFiles", Map.of("dynamicRegistration", true))));
    if (folder != null) {
      params.put("rootUri", uri(folder));
    }
    request("initialize", params);
    send("initialized", Map.of());
  }

  /** Waits for the whole folder to be checked, and gives the server's counts. */
  JsonObject checkWorkspace() throws IOException {
    return request("workspace/executeCommand", Map.of("command", "zonelens.checkWorkspace"))
        .getAsJsonObject();
  }

  /** Waits until so many closed files have had new diagnostics since this was last called. */
  void awaitClosedFiles(int count) throws IOException {
    if (closedFilesSeen.size() < count) {
      await(message -> closedFilesSeen.size() >= count);
    }
    closedFilesSeen.clear();
  }

  void open(Path file) throws IOException {
    open(file, Files.readString(file));
  }

  void open(Path file, String text) throws IOException {
    Map<String, ?> document =
        Map.of("uri", uri(file), "languageId", "java", "version", ++counter, "text", text);
    send("textDocument/didOpen", Map.of("textDocument", document));
    awaitDiagnostics();
  }

  void closeFile(Path file) throws IOException {
    send("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri(file))));
  }

  /** Replaces a line, counted from 0. */
  void edit(Path file, int line, String text) throws IOException {
    Map<String, ?> range = Map.of("start", position(line, 0), "end", position(line + 1, 0));
    send(
        "textDocument/didChange",
        Map.of(
            "textDocument", Map.of("uri", uri(file), "version", ++counter),
            "contentChanges", List.of(Map.of("range", range, "text", text + "\n"))));
    awaitDiagnostics();
  }

  /** Puts a text at the start of each line in one change, last line first, as formatting does. */
  void indent(Path file, int lines, String text) throws IOException {
    List<Object> changes = new ArrayList<>();
    for (int line = lines - 1; line >= 0; line--) {
      changes.add(
          Map.of(
              "range", Map.of("start", position(line, 0), "end", position(line, 0)), "text", text));
    }
    send(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri(file), "version", ++counter),
            "contentChanges",
            changes));
    awaitDiagnostics();
  }

  /** Asks for the hints from one line up to another, and gives their number. */
  int hints(Path file, int from, int to) throws IOException {
    Map<String, ?> range = Map.of("start", position(from, 0), "end", position(to, 0));
    return request(
            "textDocument/inlayHint",
            Map.of("textDocument", Map.of("uri", uri(file)), "range", range))
        .getAsJsonArray()
        .size();
  }

  void hover(Path file, int line, int column) throws IOException {
    Map<String, ?> place =
        Map.of("textDocument", Map.of("uri", uri(file)), "position", position(line, column));
    if (request("textDocument/hover", place).isJsonNull()) {
      throw new IOException("No hover at line " + (line + 1) + " of " + file);
    }
  }

  /** The size of the server's reachable objects, after a full collection. */
  double liveMegabytes() throws IOException, InterruptedException {
    List<String> jcmd = Jvm.tool("jcmd", server.pid(), "GC.class_histogram");
    String histogram = Files.readString(Launcher.run(new ProcessBuilder(jcmd), 0)).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6;
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }

  private void awaitDiagnostics() throws IOException {
    await(
        message ->
            message.get("params") instanceof JsonObject params
                && params.has("diagnostics")
                && isCurrent(params.get("version")));
  }

  private JsonElement request(String method, Map<String, ?> params) throws IOException {
    wire.write(
        GSON.toJson(Map.of("jsonrpc", "2.0", "id", ++counter, "method", method, "params", params)));
    JsonObject response = await(message -> !message.has("method") && isCurrent(message.get("id")));
    if (response.has("error")) {
      throw new IOException(method + " failed: " + response);
    }
    return response.get("result");
  }

  private void send(String method, Map<String, ?> params) throws IOException {
    wire.write(GSON.toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
    JsonObject message;
    do {
      message = JsonParser.parseString(wire.read()).getAsJsonObject();
      if (message.get("params") instanceof JsonObject params
          && params.has("diagnostics")
          && !params.has("version")) {
        closedFilesSeen.add(params.get("uri").getAsString());
      }
    } while (!wanted.test(message));
    return message;
  }

  private boolean isCurrent(@Nullable JsonElement number) {
    return GSON.toJsonTree(counter).equals(number);
  }

  private static Map<String, Integer> position(int line, int column) {
    return Map.of("line", line, "character", column);
  }

  private static String uri(Path file) {
    return file.toUri().toString();
  }
}
