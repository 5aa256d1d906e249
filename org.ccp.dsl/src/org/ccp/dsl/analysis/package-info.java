/**
 * Takes a text through parsing, validation and compilation.
 *
 * <p>{@code Analyzer} is the entry point, and the only way from a text to an {@code Analysis}, which is immutable. Bad
 * input gives diagnostics and never an exception. {@code Checker} runs the stages of validation, and calls the compiler
 * between them.
 *
 * <p>An error in the domain stops the later stages. An error within a {@code Problem} statement only leaves that
 * problem out ({@code ErrorReach}), so the operators are still compiled.
 */
package org.ccp.dsl.analysis;
