package dev.zonelens.example.value;

/** What the real run would do next cannot be told. No interpreted handler sees this. */
public final class Unknown extends Abrupt {
  private static final long serialVersionUID = 1;

  public Unknown(String obstacle) {
    super(obstacle);
  }
}
