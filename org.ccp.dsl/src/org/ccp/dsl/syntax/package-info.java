/**
 * Turns text into tokens, and knows the shape of each statement.
 *
 * <p>The Xtext grammar is the definition of the syntax. {@link org.ccp.dsl.syntax.Keyword} repeats its statements as a
 * table, for everything that must also work on unfinished text: the reader, the kind checks, completion, highlighting
 * and templates. {@link org.ccp.dsl.syntax.BracketWalker} tells those where in a statement a token stands. A test holds
 * the table and the tokens to the grammar.
 *
 * <p>{@link org.ccp.dsl.syntax.ParserInput} is the entry point. It decides by position whether a word is a keyword, and
 * folds each malformed statement into a single token. So no node of a model is ever incomplete.
 */
package org.ccp.dsl.syntax;
