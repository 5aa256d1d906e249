/**
 * Shows the proposals of {@code org.ccp.dsl.ide.completion} in the editor.
 *
 * <p>{@code CompletionProcessor} is the entry point, and the Generic Editor calls it off the UI thread.
 * {@code Placeholders} lets Tab step through the placeholders of an inserted template.
 */
package org.ccp.dsl.ui.completion;
