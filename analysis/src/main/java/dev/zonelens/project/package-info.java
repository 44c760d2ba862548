/** A project's classes and members by identity, for the queries that analyse them. */
@NullMarked
package dev.zonelens.project;

import org.jspecify.annotations.NullMarked;
