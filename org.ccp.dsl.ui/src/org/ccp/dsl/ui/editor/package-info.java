/**
 * Adds key bindings, bracket matching, indentation, comment toggling, folding and formatting to the Generic Editor.
 *
 * <p>Each feature has its own entry point, which {@code plugin.xml} registers. {@code EditorScope} turns the key
 * bindings on only while a domain's editor is active. The edits and the folding ranges come from
 * {@code org.ccp.dsl.ide.edit} and {@code org.ccp.dsl.ide.outline}.
 */
package org.ccp.dsl.ui.editor;
