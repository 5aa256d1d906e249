/**
 * Reads classical PDDL, and writes it as {@code .ccp} text with the same meaning. The entry point is
 * {@link org.ccp.dsl.importing.PddlImport}.
 *
 * <p>The readers check the PDDL and give every name its {@code .ccp} spelling. Then predicates that act as types become
 * types, each position of a relation gets a type that covers its uses, and the texts are written. A domain's text is
 * right for any problem that fits its types. Nothing here compiles an imported file, so the time is linear in its size.
 */
package org.ccp.dsl.importing;
