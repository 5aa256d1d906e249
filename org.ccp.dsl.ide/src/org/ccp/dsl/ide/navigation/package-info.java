/**
 * Finds what a name stands for and where it is used, and renames it.
 *
 * <p>{@code Mention} is the entry point: it finds the {@code Entity} that the name at an offset stands for.
 * {@code Occurrences} lists the uses of an entity. Completion, hovers and renaming all build on this.
 *
 * <p>{@code Renaming} accepts a new name only if every name in the text keeps its meaning. It collects the names that
 * would clash once ({@code TakenNames}), so trying a name parses nothing and can be done on each keystroke.
 */
package org.ccp.dsl.ide.navigation;
