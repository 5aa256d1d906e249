/**
 * Adapts {@code org.ccp.dsl.ide.navigation} to the editor: going to a declaration, finding references, marking
 * occurrences and renaming.
 *
 * <p>Each feature has its own entry point, which {@code plugin.xml} registers. The answer is computed in the background
 * through {@code AnalysisAccess}, and is dropped if the text has changed meanwhile.
 */
package org.ccp.dsl.ui.navigation;
