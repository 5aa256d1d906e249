/**
 * Describes changes to a text, and computes those that need no analysis.
 *
 * <p>A {@code TextEdit} replaces one range, and every service gives its changes in that form. {@code FileStyle} finds
 * out how a file spells things, so that new text can follow it. {@code Indentation} indents a new line,
 * {@code LineComments} comments lines out and back in, and {@code Formatting} gives the formatter's result as edits.
 * Nothing here changes a document: the front ends apply the edits.
 */
package org.ccp.dsl.ide.edit;
