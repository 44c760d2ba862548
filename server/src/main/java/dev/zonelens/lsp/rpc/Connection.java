package dev.zonelens.lsp.rpc;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Pairs requests with responses in both directions. No message, however wrong, ends it. */
public final class Connection {
  /** The receiving side. Calls come from one thread, in the order of the messages. */
  public interface Handler {
    /** The answer to come, which is cancelled if the client cancels the request. */
    CompletableFuture<?> request(String method, Params params);

    void notification(String method, Params params);
  }

  private final Gson gson = new MessageJsonHandler(Map.of()).getGson();
  private final Framing framing;
  private final AtomicInteger lastId = new AtomicInteger();
  private final Map<JsonElement, CompletableFuture<?>> received = new ConcurrentHashMap<>();
  private final Map<JsonElement, CompletableFuture<Params>> sent = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();

  public Connection(Framing framing) {
    this.framing = framing;
  }

  /** Hands messages to the handler until either stream ends. */
  public void listen(Handler handler) {
    try {
      while (!closed.isDone()) {
        try {
          dispatch(parse(framing.read()), handler);
        } catch (RpcError e) {
          fail(JsonNull.INSTANCE, e);
        }
      }
    } catch (IOException endOfInput) {
      // The client has gone, so nobody is left to tell.
    } finally {
      closed.complete(null);
    }
  }

  /** Completes when the client can no longer be heard or reached. */
  public CompletableFuture<Void> closed() {
    return closed;
  }

  public void sendNotification(String method, Object params) {
    send(call(method, params));
  }

  /** Sends a request whose answer does not matter. */
  public void tell(String method, @Nullable Object params) {
    JsonObject message = call(method, params);
    message.addProperty("id", lastId.incrementAndGet());
    send(message);
  }

  /** Sends a request. The result never completes normally if the client answers with an error. */
  public CompletableFuture<Params> ask(String method, Object params) {
    JsonPrimitive id = new JsonPrimitive(lastId.incrementAndGet());
    CompletableFuture<Params> answer = new CompletableFuture<>();
    sent.put(id, answer);
    JsonObject message = call(method, params);
    message.add("id", id);
    send(message);
    return answer;
  }

  /** Writes a failure that no response can carry to the client's log. */
  public void log(String activity, Throwable failure) {
    StringWriter text = new StringWriter().append(activity).append(": ");
    if (failure instanceof RpcError) {
      text.append(failure.getMessage());
    } else {
      failure.printStackTrace(new PrintWriter(text));
    }
    sendNotification("window/logMessage", new MessageParams(MessageType.Error, text.toString()));
  }

  private static JsonObject parse(String text) {
    JsonElement message;
    try {
      message = JsonParser.parseString(text);
    } catch (JsonParseException e) {
      throw new RpcError(ResponseErrorCode.ParseError, "The message is not JSON.");
    }
    if (!message.isJsonObject()) {
      throw new RpcError(ResponseErrorCode.InvalidRequest, "The message is not a JSON object.");
    }
    return message.getAsJsonObject();
  }

  private void dispatch(JsonObject message, Handler handler) {
    JsonElement id = idOf(message);
    JsonElement params = message.has("params") ? message.get("params") : JsonNull.INSTANCE;
    if (message.get("method") instanceof JsonPrimitive method && method.isString()) {
      if (!message.has("id")) {
        onNotification(method.getAsString(), params, handler);
      } else if (id.isJsonNull()) {
        throw new RpcError(ResponseErrorCode.InvalidRequest, "An id is a number or a string.");
      } else {
        onRequest(id, method.getAsString(), params, handler);
      }
    } else if (message.has("method") || id.isJsonNull()) {
      fail(id, new RpcError(ResponseErrorCode.InvalidRequest, "The message names no method."));
    } else {
      onResponse(id, message);
    }
  }

  private static JsonElement idOf(JsonElement holder) {
    return holder instanceof JsonObject object
            && object.get("id") instanceof JsonPrimitive id
            && !id.isBoolean()
        ? id
        : JsonNull.INSTANCE;
  }

  private void onNotification(String method, JsonElement params, Handler handler) {
    try {
      if (!method.equals("$/cancelRequest")) {
        handler.notification(method, new Params(gson, params));
        return;
      }
      CompletableFuture<?> answer = received.get(idOf(params));
      if (answer != null) {
        answer.cancel(false);
      }
    } catch (RuntimeException e) {
      log(method, e);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback itself reports any failure.
  private void onRequest(JsonElement id, String method, JsonElement params, Handler handler) {
    CompletableFuture<?> answer;
    try {
      answer = handler.request(method, new Params(gson, params));
    } catch (RuntimeException e) {
      answer = CompletableFuture.failedFuture(e);
    }
    received.put(id, answer);
    answer.whenComplete(
        (result, failure) -> {
          received.remove(id);
          if (failure == null) {
            respond(id, "result", gson.toJsonTree(result));
          } else {
            fail(id, asRpcError(method, failure));
          }
        });
  }

  private void onResponse(JsonElement id, JsonObject message) {
    CompletableFuture<Params> answer = sent.remove(new JsonPrimitive(asNumber(id)));
    if (answer == null) {
      return;
    }
    if (message.get("error") instanceof JsonObject) {
      answer.completeExceptionally(new RpcError(ResponseErrorCode.RequestFailed, "Refused."));
    } else {
      answer.complete(new Params(gson, message).at("result"));
    }
  }

  /** Gson hashes a parsed number unlike the equal one that was sent. Sent ids are above 0. */
  private static int asNumber(JsonElement id) {
    return id.getAsJsonPrimitive().isNumber() ? (int) id.getAsDouble() : 0;
  }

  private RpcError asRpcError(String method, Throwable failure) {
    if (failure instanceof CompletionException && failure.getCause() != null) {
      return asRpcError(method, failure.getCause());
    }
    if (failure instanceof RpcError known) {
      return known;
    }
    if (failure instanceof CancellationException) {
      return new RpcError(ResponseErrorCode.RequestCancelled, "The request was cancelled.");
    }
    log(method, failure);
    return new RpcError(ResponseErrorCode.InternalError, "A fault in Zonelens: " + failure);
  }

  private void fail(JsonElement id, RpcError failure) {
    JsonObject error = new JsonObject();
    error.addProperty("code", failure.code().getValue());
    error.addProperty("message", failure.getMessage());
    respond(id, "error", error);
  }

  private void respond(JsonElement id, String key, JsonElement value) {
    JsonObject message = new JsonObject();
    message.add("id", id);
    message.add(key, value);
    send(message);
  }

  private JsonObject call(String method, @Nullable Object params) {
    JsonObject message = new JsonObject();
    message.addProperty("method", method);
    if (params != null) {
      message.add("params", gson.toJsonTree(params));
    }
    return message;
  }

  private void send(JsonObject message) {
    message.addProperty("jsonrpc", "2.0");
    try {
      framing.write(message.toString());
    } catch (IOException e) {
      closed.complete(null);
    }
  }
}
