package dev.zonelens.id;

/** A field, an enum constant or a record's component. */
public record FieldId(ClassId owner, String name) {}
