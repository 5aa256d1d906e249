/**
 * Turns the EMF model into the compiler's input, a {@code Description}.
 *
 * <p>{@code Translation} is the entry point. The model must have passed the checks of its names, apart from the
 * problems that are left out. Each atom can be traced back to its node, so that what the compiler finds can be reported
 * at the right place.
 */
package org.ccp.dsl.translation;
