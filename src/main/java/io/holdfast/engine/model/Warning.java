package io.holdfast.engine.model;

/**
 * Something that was assumed, skipped or looks wrong.
 *
 * @param code a stable name in kebab case, for programs
 * @param detail a sentence or two, for people
 */
public record Warning(String code, String detail) {}
