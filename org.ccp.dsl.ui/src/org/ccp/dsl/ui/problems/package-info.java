/**
 * Shows the diagnostics of the edited text as the user types.
 *
 * <p>{@code ProblemReconciler} is the entry point. The markers that the builder saves are not drawn in the editor,
 * because {@code plugin.xml} gives them an annotation type without a look. So a diagnostic's squiggle is always a
 * {@code ProblemAnnotation} of the edited text, and never a leftover from the saved one.
 */
package org.ccp.dsl.ui.problems;
