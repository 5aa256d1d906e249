package org.ccp.dsl.drawing;

import java.util.List;
import java.util.Optional;

/**
 * The drawing of one symbol, one edge or one entry of the legend.
 *
 * @param meaning what it says, in words
 * @param curves first the outline of a symbol or the line of an edge, and then the details
 */
public record Figure(String meaning, List<Curve> curves, Optional<Lettering> lettering) {}
