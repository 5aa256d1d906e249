/**
 * Draws a causal graph as curves and text, which the Eclipse view paints and {@code SvgWriter} writes.
 *
 * <p>{@code GraphLayout} is the entry point, and the only class that knows ELK. It gives a {@code Picture}. {@code Shapes}
 * says how symbols and edges look, and {@code Legend} explains that to the reader. Lengths are pixels at a zoom of
 * 100%. No font is measured, so a graph gives the same picture on every machine.
 */
package org.ccp.dsl.drawing;
