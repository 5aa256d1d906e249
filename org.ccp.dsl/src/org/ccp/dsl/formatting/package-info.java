/**
 * Chooses the white space between tokens.
 *
 * <p>{@code Formatter} is the entry point. It needs no model, so it works on any text. It changes nothing but white
 * space, and leaves malformed statements as they are. Formatting its result again changes nothing.
 */
package org.ccp.dsl.formatting;
