/**
 * Imports and opens the file or folder that {@code ccp ide} asks for.
 *
 * <p>{@code OpenRequestWatcher} is the entry point, and does nothing in an Eclipse that was started any other way.
 * {@code FolderImport} makes a folder a project where it is, and adds only a {@code .project} file to it.
 */
package org.ccp.dsl.ui.launch;
