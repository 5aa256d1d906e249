/**
 * Writes the {@code adl} format: one operator with parameters for each action.
 *
 * <p>{@code AdlGenerator} is the entry point. {@code AdlText} words the parts of an operator. The operators view uses
 * it too, so the view and the file agree.
 */
package org.ccp.dsl.formats.adl;
