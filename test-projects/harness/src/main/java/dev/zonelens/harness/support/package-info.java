/** What all measurements share: the checkout's paths, Maven artifacts, and printed tables. */
@NullMarked
package dev.zonelens.harness.support;

import org.jspecify.annotations.NullMarked;
