package dev.zonelens.lsp;

import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.client.ClientFeatures;
import dev.zonelens.lsp.rpc.Connection;
import dev.zonelens.lsp.rpc.Framing;
import dev.zonelens.lsp.rpc.Params;
import dev.zonelens.lsp.rpc.RpcError;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The server's life: from {@code initialize} until {@code exit}, or until its client is gone. */
public final class StdioServer {
  private final Connection connection;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private volatile @Nullable Router router;
  private volatile boolean shutDown;

  private StdioServer(Connection connection) {
    this.connection = connection;
  }

  /** Serves one client, and returns the exit status: 0 if it asked for a shutdown, otherwise 1. */
  public static int run(InputStream in, OutputStream out) {
    return new StdioServer(new Connection(new Framing(in, out))).serve();
  }

  private int serve() {
    // A blocked read cannot be interrupted, so it gets a thread that may be left behind.
    Thread reader = new Thread(() -> connection.listen(new Lifecycle()), "zonelens-messages");
    reader.setDaemon(true);
    reader.start();
    CompletableFuture.anyOf(ended, connection.closed()).join();
    Router running = router;
    if (running != null) {
      if (shutDown) {
        running.finishRequests();
      }
      running.close();
    }
    return shutDown ? 0 : 1;
  }

  /** A client in another container has an id that means nothing here; its streams still end. */
  @SuppressWarnings("FutureReturnValueIgnored") // Completing cannot fail.
  private void endWith(Optional<String> processId) {
    processId
        .filter(id -> id.matches("\\d{1,18}"))
        .flatMap(id -> ProcessHandle.of(Long.parseLong(id)))
        .ifPresent(client -> client.onExit().thenRun(() -> ended.complete(null)));
  }

  private final class Lifecycle implements Connection.Handler {
    @Override
    public CompletableFuture<?> request(String method, Params params) {
      Router running = router;
      if (shutDown) {
        throw new RpcError(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
      }
      if (method.equals("initialize")) {
        return initialize(params);
      }
      if (running == null) {
        throw new RpcError(ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.");
      }
      if (method.equals("shutdown")) {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
      }
      return running.request(method, params);
    }

    @Override
    public void notification(String method, Params params) {
      Router running = router;
      if (method.equals("exit")) {
        ended.complete(null);
      } else if (running != null && !shutDown) {
        running.notification(method, params);
      }
    }

    private CompletableFuture<?> initialize(Params params) {
      if (router != null) {
        throw new RpcError(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
      }
      ClientFeatures features = ClientFeatures.of(params);
      router = new Router(new Client(connection, features), params);
      endWith(params.at("processId").text());
      return CompletableFuture.completedFuture(Capabilities.offeredTo(features));
    }
  }
}
