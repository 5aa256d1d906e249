/**
 * Offers the quick fixes of {@code org.ccp.dsl.ide.fixes} in Eclipse.
 *
 * <p>{@code QuickFixProcessor} is the entry point for the editor, and {@code MarkerFixes} for the Problems view. Both
 * search off the UI thread ({@code FixSearch}). A fix is applied only if the text is still the one that it was computed
 * for.
 */
package org.ccp.dsl.ui.fixes;
