/**
 * Helps a new user to start, with the perspective, the wizards and the help page.
 *
 * <p>The entry points are {@code CcpPerspective}, {@code NewProjectWizard}, {@code NewDomainWizard} and
 * {@code HelpView}. A new domain begins as a {@code Starter}, which is either empty or a copy of an example.
 */
package org.ccp.dsl.ui.start;
