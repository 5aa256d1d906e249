/**
 * Describes the name under the pointer.
 *
 * <p>{@code Hovers} is the entry point. A {@code Hover} holds plain text of bounded length, and never markup. So the
 * user's comments need no escaping here, and Eclipse needs no browser to show them.
 */
package org.ccp.dsl.ide.hover;
