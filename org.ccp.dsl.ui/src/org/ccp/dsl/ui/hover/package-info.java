/**
 * Shows the hovers of {@code org.ccp.dsl.ide.hover} in the editor.
 *
 * <p>{@code NameHover} is the entry point. {@code HoverControl} draws a hover as styled text, so it needs no browser
 * and never reads the user's text as markup.
 */
package org.ccp.dsl.ui.hover;
