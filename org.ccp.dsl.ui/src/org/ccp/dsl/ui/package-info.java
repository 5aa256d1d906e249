/**
 * The Eclipse plug-in. This package holds only the bundle's id and its icons. The packages below it adapt the editor
 * services of {@code org.ccp.dsl.ide} to Eclipse, and {@code plugin.xml} registers them.
 *
 * <p>The editor is the platform's Generic Editor, not Xtext's own. Xtext's editor needs the bundles
 * {@code org.eclipse.xtext.ui} and {@code org.eclipse.xtext.builder}, which are published only on p2 sites, and CCP
 * builds from Maven artifacts alone. The Generic Editor has extension points for reconciling, highlighting, folding,
 * completion, hovers and fixes, and CCP plugs its services into them within the same process. So each feature is
 * written once for all front ends, and is tested without a workbench. The price is that CCP needs its own builder,
 * outline page and wizards.
 *
 * <p>The UI thread never analyses a text. Analyses, explanations and the children of rows are all computed in the
 * background.
 */
package org.ccp.dsl.ui;
