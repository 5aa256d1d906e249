/**
 * Reads and writes files.
 *
 * <p>{@code SourceText} is the entry point for reading. It decodes bytes into text and remembers the encoding, so that
 * new text can be written back in the same way. {@code ForeignText} recognises input that is no domain at all, such as
 * binary data or PDDL. {@code WholeFile} replaces a file in one step, so that it is never left half written.
 */
package org.ccp.dsl.source;
