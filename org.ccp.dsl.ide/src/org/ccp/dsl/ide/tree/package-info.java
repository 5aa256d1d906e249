/**
 * Models the trees of the views as plain data.
 *
 * <p>A {@code Row} is one line, and a {@code Node} is a row in its place in a tree. A view shows a {@code Listing},
 * which holds the root. {@code Folds} remembers which rows are open, {@code Filter} holds the words that rows must
 * match, and {@code Notice} says whether the rows are stale.
 *
 * <ul>
 *   <li>A node's id is the path of its rows' keys, with ranges left out. Folds, selection and scrolling are kept by id,
 *       so they survive an edit.
 *   <li>No row waits for a general operator, which can take long to derive. A {@code PendingRow} keeps its place, and
 *       shows the previous operator meanwhile ({@code PendingRows}).
 *   <li>{@code Row.children} and {@code Row.findSource} may run the solver, so they must not be called on the UI
 *       thread. Only the children of open rows are made.
 *   <li>A long list is split into ranges ({@code Range}), because GTK takes seconds to open an item with 20,000
 *       children, even in a virtual tree.
 * </ul>
 */
package org.ccp.dsl.ide.tree;
