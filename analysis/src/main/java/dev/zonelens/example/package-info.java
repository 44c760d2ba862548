/**
 * Looks for inputs with which a member's checks fail, by interpreting it. It decides no verdict.
 */
@NullMarked
package dev.zonelens.example;

import org.jspecify.annotations.NullMarked;
