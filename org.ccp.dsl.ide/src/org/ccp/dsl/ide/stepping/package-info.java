/**
 * Runs a problem one action at a time, for the <i>Step Through</i> view.
 *
 * <p>{@code ChosenMoves} is what the user has asked for: a problem's name, a list of moves, and how many of them are
 * taken. A {@code Session} replays these moves on one analysis, until one does not apply; a {@code Stop} then says why.
 * {@code StepListing} is the entry point, and makes the rows. Each {@code ChoiceRow} holds the {@code ChosenMoves} that
 * picking it leads to.
 *
 * <ul>
 *   <li>An edit never changes the chosen moves, since they refer to no analysis. So no steps are lost while the text is
 *       wrong for a while.
 *   <li>A {@code Move} remembers its outcome by the literals that tell it from the other outcomes. A number would not
 *       do, since an edit may change their order.
 *   <li>A plan is stored as moves that are not taken yet, just as undone steps are. To plan from a later state, the
 *       {@code Session} makes a new {@code Problem} that starts in that state.
 *   <li>The reason for a change is derived from that step's own states before and after ({@code Explainer.change}). The
 *       chains that explain the operator as a whole may not cover this case.
 * </ul>
 */
package org.ccp.dsl.ide.stepping;
