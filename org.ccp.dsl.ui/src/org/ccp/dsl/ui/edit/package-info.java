/**
 * Helps the editor's commands to read and change a document.
 *
 * <p>{@code DocumentEdits} applies the {@code TextEdit}s of a service as one undo step. They must have been computed
 * for exactly the text that the document holds. {@code Editors} gives access to the caret and the status line.
 */
package org.ccp.dsl.ui.edit;
