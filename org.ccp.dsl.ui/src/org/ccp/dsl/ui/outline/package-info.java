/**
 * Shows the tree from {@code org.ccp.dsl.ide.outline} in Eclipse's Outline view.
 *
 * <p>{@code OutlineAdapterFactory} is the entry point, and gives each domain's editor an {@code OutlinePage}. Nodes are
 * compared by id, so the selection and the open rows survive an edit. {@code TreeUpdate} touches only the rows that
 * changed.
 */
package org.ccp.dsl.ui.outline;
