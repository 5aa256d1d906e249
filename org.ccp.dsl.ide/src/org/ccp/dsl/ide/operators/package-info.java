/**
 * Makes the rows of the two live views, <i>STRIPS Operators</i> and <i>Indeterminate Effects</i>.
 *
 * <p>{@code OperatorListing} and {@code IndeterminateListing} are the entry points. Both need an analysis that has a
 * compilation. A {@code Form} presents one instance, either as lists of effects or as successor state axioms.
 * {@code Origins} explains an effect, and is asked only when the explanation is wanted, since that runs the solver.
 */
package org.ccp.dsl.ide.operators;
