/**
 * Imports PDDL into the workspace.
 *
 * <p>{@code PddlImportWizard} is the entry point, from <i>File &gt; Import</i> and from <i>Convert to CCP</i>. The
 * translation itself is that of {@code ccp import}. An import that fails leaves the workspace as it was.
 */
package org.ccp.dsl.ui.importing;
