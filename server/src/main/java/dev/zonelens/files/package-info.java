/** Finds and reads Java sources on disk, for the command line and the language server alike. */
@NullMarked
package dev.zonelens.files;

import org.jspecify.annotations.NullMarked;
