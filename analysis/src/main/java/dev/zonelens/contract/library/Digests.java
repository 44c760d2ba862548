package dev.zonelens.contract.library;

import dev.zonelens.ir.tree.Expr;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lengths of the standard message digests. */
public final class Digests {
  static final Map<String, Integer> LENGTHS =
      Map.of(
          "MD2",
          16,
          "MD5",
          16,
          "SHA-1",
          20,
          "SHA1",
          20,
          "SHA-224",
          28,
          "SHA-256",
          32,
          "SHA-384",
          48,
          "SHA-512",
          64,
          "SHA3-256",
          32,
          "SHA3-512",
          64);

  private Digests() {}

  /** The length of the digests of the algorithm that a call gets by its name; else null. */
  public static @Nullable Integer lengthOf(Expr.Call call) {
    return call.callee().isOn("java.security.MessageDigest")
            && call.callee().name().equals("getInstance")
            && !call.arguments().isEmpty()
            && call.arguments().get(0) instanceof Expr.Constant constant
            && constant.value() instanceof String algorithm
        ? LENGTHS.get(algorithm.toUpperCase(Locale.ROOT))
        : null;
  }
}
