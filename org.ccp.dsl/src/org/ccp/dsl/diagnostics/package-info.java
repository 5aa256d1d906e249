/**
 * Defines what is reported about a text.
 *
 * <p>A {@code Diagnostic} has a {@code Code}, a message and a place. Its {@code Detail} holds the facts that a quick
 * fix needs, so no fix has to read a message. The ids of codes are stable, since users rely on them.
 *
 * <p>The package also has the limits on a text ({@code Limits}), lines and columns ({@code LineIndex}), and the search
 * for the nearest spelling of a name ({@code Spelling}).
 */
package org.ccp.dsl.diagnostics;
