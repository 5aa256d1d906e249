/**
 * Knows a project's settings and a file's encoding.
 *
 * <p>{@code ProjectSettings} says which formats are generated on save, and where. They are stored in the project, so a
 * team shares them. {@code DomainDescriber} tells Eclipse a domain's encoding, which it detects just as the command
 * line does.
 */
package org.ccp.dsl.ui.project;
