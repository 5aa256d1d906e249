/**
 * Lists the formats that a compiled domain can be written in. Each format has a package of its own below this one.
 *
 * <p>{@code OutputFormat} is the entry point. Ground operators are written one at a time, since a whole output may not
 * fit in memory. Lines end with LF on every platform. A format that cannot express the domain throws a
 * {@code RefusalException} before it writes anything.
 */
package org.ccp.dsl.formats;
