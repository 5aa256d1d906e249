/**
 * Colours the text in the editor, with the roles that {@code org.ccp.dsl.ide.highlight} finds.
 *
 * <p>{@code HighlightReconciler} is the entry point, and {@code Palette} gives each role its look. After an edit, the
 * UI thread only moves the old colours along with the text ({@code RoleMap}). The correct colours follow from the
 * background.
 */
package org.ccp.dsl.ui.highlight;
