/**
 * Writes operators and diagnostics as JSON, for other programs to read.
 *
 * <p>{@code JsonGenerator} writes a compiled domain, and {@code DiagnosticsJson} the diagnostics of any number of
 * files. Every document starts with the version of the format. It has all its keys, even if the domain has errors or
 * the time runs out while it is written.
 */
package org.ccp.dsl.formats.json;
