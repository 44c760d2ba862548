package dev.zonelens.lsp.rpc;

import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** A failure that the protocol has a code for. */
public final class RpcError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ResponseErrorCode code;

  public RpcError(ResponseErrorCode code, String message) {
    super(message);
    this.code = code;
  }

  ResponseErrorCode code() {
    return code;
  }
}
