/**
 * The language server. Only {@code ccp lsp} loads this package.
 *
 * <p>{@code Connection} is the entry point. {@code Lifecycle} lets a message through only if its method is supported,
 * and only between {@code initialize} and {@code shutdown}. {@code CcpLanguageServer} extends Xtext's server, whose
 * request manager runs and cancels the requests, and hands each request to an adapter of an editor service. An
 * {@code OpenDocument} hosts one {@code LiveAnalysis} and publishes its diagnostics. A {@code Revision} is one version
 * of the document's text, and converts between offsets and the protocol's positions.
 *
 * <ul>
 *   <li>Xtext's workspace is never started. It would build every {@code .ccp} file in the folder, choose the language
 *       by the file's extension, and hold up requests while the solver runs. So Xtext's services that depend on the
 *       workspace are not used either.
 *   <li>An answer is always about the text that the request was made for. Changes are applied in the order of the
 *       messages, and each change cancels the running requests on its document.
 *   <li>Standard output carries nothing but the protocol. {@code ccp lsp} points {@code System.out} at standard error,
 *       in case a library prints something.
 * </ul>
 */
package org.ccp.dsl.ide.lsp;
