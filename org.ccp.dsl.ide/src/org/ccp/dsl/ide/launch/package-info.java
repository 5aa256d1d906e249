/**
 * Starts the Eclipse workbench of {@code ccp ide}.
 *
 * <p>{@code WorkbenchLauncher} is the entry point. It starts at most one workbench on a workspace. What to open is
 * passed through a folder ({@code OpenRequests}), which works both for a new workbench and for one that is already
 * running.
 */
package org.ccp.dsl.ide.launch;
