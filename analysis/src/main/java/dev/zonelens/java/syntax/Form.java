package dev.zonelens.java.syntax;

import com.github.javaparser.ParseStart;
import com.github.javaparser.ast.Node;

/**
 * The kinds of fragment that are parsed on their own, each with the rule that JavaParser starts
 * from and the text around the fragment that the rule needs.
 */
enum Form {
  PACKAGE("", ""),
  IMPORT("", ""),
  MODULE("", ""),
  TYPE("", ""),
  /** A type whose header did not parse; only its keyword and name are read. */
  DAMAGED_TYPE("", ""),
  /** A field, method, constructor or initialiser block. */
  MEMBER("", ""),
  ANNOTATION_MEMBER("", ""),
  COMPACT_CONSTRUCTOR("record $(){", "}"),
  CONSTANT("enum ${", "}"),
  BLOCK("", ""),
  CLASS_BODY("class $", ""),
  SWITCH_BODY("switch($)", ""),
  /** The declaration of local variables, without its semicolon. */
  VARIABLES("", "");

  final String prefix;
  final String suffix;

  Form(String prefix, String suffix) {
    this.prefix = prefix;
    this.suffix = suffix;
  }

  ParseStart<? extends Node> start() {
    return switch (this) {
      case PACKAGE -> ParseStart.PACKAGE_DECLARATION;
      case IMPORT -> ParseStart.IMPORT_DECLARATION;
      case MODULE -> ParseStart.MODULE_DECLARATION;
      case TYPE, DAMAGED_TYPE, MEMBER, COMPACT_CONSTRUCTOR, CONSTANT, CLASS_BODY ->
          ParseStart.CLASS_BODY;
      case ANNOTATION_MEMBER -> ParseStart.ANNOTATION_BODY;
      case BLOCK -> ParseStart.BLOCK;
      case SWITCH_BODY -> ParseStart.EXPRESSION;
      case VARIABLES -> ParseStart.VARIABLE_DECLARATION_EXPR;
    };
  }
}
