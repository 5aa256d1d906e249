/**
 * Compiles a project's domains when they are saved.
 *
 * <p>{@code CcpNature} marks such a project, and {@code CcpBuilder} is the entry point of a build. For each source,
 * {@code SourceBuilder} writes the outputs and the markers of the Problems view.
 *
 * <p>The {@code Ledger} lists the generated files with their checksums. A file that CCP did not generate, or that was
 * edited since, is never overwritten or deleted.
 */
package org.ccp.dsl.ui.builder;
