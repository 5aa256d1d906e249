/**
 * Connects Eclipse's documents to their live analyses, and brings background results to the UI thread.
 *
 * <p>{@code LiveDomain} is the entry point, and hosts a document's {@code LiveAnalysis}. The editor, the views and the
 * builder all share its one analysis of each version of the text.
 *
 * <ul>
 *   <li>A stale result is never taken for a current one. An edit changes the state before the document's ordinary
 *       listeners hear of the edit.
 *   <li>Work that has been replaced shows nothing. A {@code Handover} lets only the latest job's outcome reach the UI
 *       thread. {@code LatestResult} uses one for quick work, and the views' {@code ViewWork} for work that needs
 *       progress and the time budget.
 * </ul>
 */
package org.ccp.dsl.ui.live;
