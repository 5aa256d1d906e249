/**
 * Puts the compiler's explanations and witnesses into words, so that every front end says the same.
 *
 * <p>{@code Narrator} is the entry point. It gives lines of plain text whose number and length are bounded, however
 * large the domain is. The front ends only lay them out.
 *
 * <p>A statement is always quoted from the user's text ({@code Quotation}), and never printed from the
 * {@code Description}. So users see it as they wrote it.
 */
package org.ccp.dsl.narration;
