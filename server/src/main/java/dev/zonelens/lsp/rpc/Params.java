package dev.zonelens.lsp.rpc;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;

/**
 * JSON from the client. {@link #as} is strict. The other readers forgive whatever is missing or of
 * the wrong type, because Lua and Lisp clients cannot tell an empty object from an empty list.
 */
public final class Params {
  private final Gson gson;
  private final JsonElement json;

  Params(Gson gson, JsonElement json) {
    this.gson = gson;
    this.json = json;
  }

  /** This value as a protocol type with all its required fields, or else an {@link RpcError}. */
  public <T> T as(Class<T> type) {
    try {
      T value = gson.fromJson(json.getAsJsonObject(), type);
      NotificationMessage carrier = new NotificationMessage();
      carrier.setMethod(type.getSimpleName());
      carrier.setParams(value);
      new ReflectiveMessageValidator().consume(carrier);
      return value;
    } catch (RuntimeException e) {
      throw new RpcError(
          ResponseErrorCode.InvalidParams,
          "Not a valid " + type.getSimpleName() + ": " + e.getMessage());
    }
  }

  /** The value at a path of keys such as {@code window.showDocument.support}. */
  public Params at(String path) {
    JsonElement found = json;
    for (String key : path.split("\\.", -1)) {
      found =
          found instanceof JsonObject object && object.has(key)
              ? object.get(key)
              : JsonNull.INSTANCE;
    }
    return new Params(gson, found);
  }

  public boolean isObject() {
    return json.isJsonObject();
  }

  public boolean isTrue() {
    return text().equals(Optional.of("true"));
  }

  /** A string, number or boolean as text. */
  public Optional<String> text() {
    return json.isJsonPrimitive() ? Optional.of(json.getAsString()) : Optional.empty();
  }

  /** The same, or the JSON of any other value; empty only if there is none. */
  public Optional<String> written() {
    return json.isJsonNull() ? Optional.empty() : text().or(() -> Optional.of(json.toString()));
  }

  public List<Params> elements() {
    return json.isJsonArray()
        ? json.getAsJsonArray().asList().stream().map(item -> new Params(gson, item)).toList()
        : List.of();
  }
}
