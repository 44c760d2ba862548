/** Tells a failing run in words: what is wrong, why, and the places that led there. */
@NullMarked
package dev.zonelens.example.story;

import org.jspecify.annotations.NullMarked;
