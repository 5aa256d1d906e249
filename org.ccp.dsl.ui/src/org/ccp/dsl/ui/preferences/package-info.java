/**
 * The workspace's preferences: the editor's colours, the time budget and the planner.
 *
 * <p>{@code CcpPreferencePage} is the entry point. {@code PlannerPreferences} reads the planner's command from the
 * workspace alone, so an imported project cannot supply a command to be run.
 */
package org.ccp.dsl.ui.preferences;
