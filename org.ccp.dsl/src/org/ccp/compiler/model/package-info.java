/**
 * The compiler's input. {@link org.ccp.compiler.model.Description} is the entry point: it holds the types, the symbols
 * and the statements.
 *
 * <p>Everything here is immutable, and uses no other package. Expressions, statements and terms are sealed. Tell their
 * kinds apart with a visitor or with {@code Term.match}, so that a new kind is a compile error until it is handled.
 */
package org.ccp.compiler.model;
