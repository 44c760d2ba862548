package dev.zonelens.ir;

/** Where a variable's value comes from when the procedure does not compute it. */
public enum Origin {
  /** The procedure's own arithmetic. */
  COMPUTED,
  /** A parameter that callers in other files may fill. */
  PARAMETER,
  /** A parameter of a private method or a lambda, whose few callers may take care. */
  INNER_PARAMETER,
  FIELD,
  ELEMENT,
  CALL,
  /** A name or type whose declaration was not found. */
  UNKNOWN,
  /** Data that really takes both ends of its range: a parsed number, a hash, a byte of input. */
  DATA,
  /** The size of a collection that nothing has looked at, which may well be empty. */
  COUNT
}
