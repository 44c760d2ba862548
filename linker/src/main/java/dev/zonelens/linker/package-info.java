/**
 * A step of the build, which turns the lambdas and record methods of Zonelens's own jar into plain
 * bytecode. The JVM would generate their code at each start, and its quick compiler runs that code
 * several times more slowly.
 */
@NullMarked
package dev.zonelens.linker;

import org.jspecify.annotations.NullMarked;
