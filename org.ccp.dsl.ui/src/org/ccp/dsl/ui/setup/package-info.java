/**
 * Lets the user set a project up for compiling on save.
 *
 * <p>{@code SettingsPage} is the project's property page, and {@code NatureHandler} serves its Configure menu. When a
 * domain is opened in a project without CCP's nature, {@code NatureWatcher} offers to add it. The offer is made only
 * once for each project.
 */
package org.ccp.dsl.ui.setup;
