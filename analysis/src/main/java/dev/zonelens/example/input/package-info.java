/**
 * Scripts that call the analysed code. One can be made at random, varied and shrunk, and has two
 * forms that mean the same: IR to interpret, and Java to show.
 */
@NullMarked
package dev.zonelens.example.input;

import org.jspecify.annotations.NullMarked;
