/**
 * Holds the Xtext grammar of the language, and its set-up. The EMF model and the parser are generated from the grammar.
 *
 * <p>{@code CcpRuntimeModule} binds CCP's own parser, linker and validator, and {@code CcpStandaloneSetup} starts the
 * language without Eclipse. To turn a text into results, use {@code Analyzer} in {@code org.ccp.dsl.analysis}.
 *
 * <p>No node of a model is ever incomplete, because a malformed statement becomes a single token before the parser sees
 * it.
 */
package org.ccp.dsl;
