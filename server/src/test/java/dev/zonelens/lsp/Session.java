package dev.zonelens.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.zonelens.lsp.rpc.Framing;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/**
 * The client's end of a connection. It keeps each message from the server until a test takes it.
 */
final class Session implements AutoCloseable {
  static final Gson GSON = new MessageJsonHandler(Map.of()).getGson();
  static final String FULL_CLIENT =
      """
      {textDocument: {hover: {contentFormat: [markdown]},
                      publishDiagnostics: {relatedInformation: true},
                      codeAction: {codeActionLiteralSupport: {}}},
       workspace: {workspaceEdit: {documentChanges: true, resourceOperations: [create]}, inlayHint: {refreshSupport: true}},
       window: {workDoneProgress: true, showDocument: {support: true}}}
      """;

  private static final long PATIENCE_SECONDS = Long.getLong("patience", 120);

  private final OutputStream toServer;
  private final Framing framing;
  private final CompletableFuture<Integer> exit;
  private final List<JsonObject> inbox = new ArrayList<>();
  private final Map<String, List<Diagnostic>> problems = new HashMap<>();
  private int lastId;

  private Session(InputStream in, OutputStream out, CompletableFuture<Integer> exit) {
    this.toServer = out;
    this.framing = new Framing(in, out);
    this.exit = exit;
    inBackground(this::receive);
  }

  static Session with(Process server) {
    return new Session(
        server.getInputStream(),
        server.getOutputStream(),
        server.onExit().thenApply(Process::exitValue));
  }

  /** A session with a server in this JVM, not yet initialized. */
  static Session connect() {
    try {
      Pipe up = Pipe.open();
      Pipe down = Pipe.open();
      return new Session(
          Channels.newInputStream(down.source()),
          Channels.newOutputStream(up.sink()),
          CompletableFuture.supplyAsync(
              () ->
                  StdioServer.run(
                      Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())),
              Session::inBackground));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An initialized session of a client that has every feature. */
  static Session start() {
    return start("capabilities: " + FULL_CLIENT);
  }

  /** An initialized session, given the fields of {@code initialize}. */
  static Session start(String fields) {
    Session session = connect();
    session.result("initialize", json("{" + fields + "}"));
    session.send("initialized", Map.of());
    return session;
  }

  /** A session on a folder, of a client that has every feature and reports changes on disk. */
  static Session start(Path folder, String settings) {
    String client =
        FULL_CLIENT.replace(
            "workspace: {", "workspace: {didChangeWatchedFiles: {dynamicRegistration: true}, ");
    return start(
        "capabilities: %s, rootUri: '%s', initializationOptions: {%s}"
            .formatted(client, folder.toUri(), settings));
  }

  /** Reads JSON in which keys and simple strings need no quotes. */
  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  Tab open(String text) {
    return open("untitled:Test", text);
  }

  Tab open(String uri, String text) {
    return new Tab(this, uri, text);
  }

  Tab open(Path file) throws IOException {
    return open(file.toUri().toString(), Files.readString(file));
  }

  /** Tells of files or folders that were created, changed or deleted. */
  void changed(Path... paths) {
    var changes = Stream.of(paths).map(path -> Map.of("uri", path.toUri().toString())).toList();
    send("workspace/didChangeWatchedFiles", Map.of("changes", changes));
  }

  /**
   * Waits until the Problems panel would list just these, each as {@code p/Sum.java:5 division}.
   */
  synchronized void awaitProblems(Path folder, String... expected) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    List<String> sorted = Stream.of(expected).sorted().toList();
    while (!problems(folder).equals(sorted) && System.nanoTime() < deadline) {
      pause();
    }
    assertThat(problems(folder)).isEqualTo(sorted);
  }

  synchronized List<Diagnostic> latest(String uri) {
    return problems.get(uri);
  }

  private List<String> problems(Path folder) {
    List<String> rows = new ArrayList<>();
    problems.forEach(
        (uri, diagnostics) ->
            diagnostics.stream()
                .filter(found -> found.getSeverity() != DiagnosticSeverity.Hint)
                .map(
                    found ->
                        "%s:%s %s"
                            .formatted(
                                folder
                                    .relativize(Path.of(URI.create(uri)))
                                    .toString()
                                    .replace('\\', '/'),
                                found.getRange().getStart().getLine() + 1,
                                found.getCode().getLeft()))
                .forEach(rows::add));
    return rows.stream().sorted().toList();
  }

  void configure(String settings) {
    send("workspace/didChangeConfiguration", json("{settings: {zonelens: {" + settings + "}}}"));
  }

  void send(String method, Object params) {
    write(GSON.toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  /** Sends a request, and returns its id. */
  int ask(String method, Object params) {
    write(
        GSON.toJson(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params)));
    return lastId;
  }

  JsonObject response(int id) {
    return take(m -> !m.has("method") && m.get("id").toString().equals(String.valueOf(id)));
  }

  JsonElement result(String method, Object params) {
    JsonObject response = response(ask(method, params));
    assertThat(response.get("error")).as("the error from %s", method).isNull();
    return response.get("result");
  }

  /** Takes the server's next request or notification with this method. */
  JsonObject call(String method) {
    return take(message -> isCall(message, method));
  }

  void reply(JsonObject request, String result) {
    write("{\"jsonrpc\":\"2.0\",\"id\":" + request.get("id") + ",\"result\":" + json(result) + "}");
  }

  static boolean isCall(JsonObject message, String method) {
    return message.has("method") && message.get("method").getAsString().equals(method);
  }

  /** Waits for the oldest message that passes the test, and removes it. */
  synchronized JsonObject take(Predicate<JsonObject> wanted) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      for (Iterator<JsonObject> messages = inbox.iterator(); messages.hasNext(); ) {
        JsonObject message = messages.next();
        if (wanted.test(message)) {
          messages.remove();
          return message;
        }
      }
      assertThat(deadline - System.nanoTime()).as("time left, holding %s", inbox).isPositive();
      pause();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private void pause() {
    try {
      wait(1000);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** The messages that no test has taken. */
  synchronized List<JsonObject> unread() {
    return List.copyOf(inbox);
  }

  void write(String message) {
    writeBytes("Content-Length: " + message.getBytes(UTF_8).length + "\r\n\r\n" + message);
  }

  void writeBytes(String text) {
    try {
      toServer.write(text.getBytes(UTF_8));
      toServer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int exitStatus() {
    return exit.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  @Override
  public void close() {
    try {
      toServer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void receive() {
    try {
      while (true) {
        JsonObject message = json(framing.read()).getAsJsonObject();
        synchronized (this) {
          inbox.add(message);
          if (isCall(message, "textDocument/publishDiagnostics")) {
            var published = GSON.fromJson(message.get("params"), PublishDiagnosticsParams.class);
            problems.put(published.getUri(), published.getDiagnostics());
          }
          notifyAll();
        }
      }
    } catch (IOException endOfOutput) {
      // A test that still expects a message fails when its patience ends.
    }
  }

  private static void inBackground(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }
}
