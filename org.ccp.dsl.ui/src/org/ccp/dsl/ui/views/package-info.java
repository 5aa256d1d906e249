/**
 * The live views, {@code OperatorsView}, {@code IndeterminateView} and {@code GraphView}, and the <i>Step Through</i>
 * view, {@code SteppingView}.
 *
 * <p>{@code GraphView} lays its picture out in a job, and paints it on a {@code GraphCanvas}. {@code SharedFocus} brings
 * it the selection of the other views.
 *
 * <p>Each other view is built around a {@code ListingPane}. The pane joins {@code ActiveDomain}, which follows the
 * active editor, and {@code ViewWork}, which makes the rows in a job, to a virtual tree ({@code RowTree}).
 * {@code PendingRowWork} finishes general operators in a job of its own, which the next edit cancels.
 *
 * <p>{@code Row.children} and {@code Row.findSource} are called only in jobs and never on the UI thread, so they may
 * use the solver. Only the children of open rows are made.
 */
package org.ccp.dsl.ui.views;
