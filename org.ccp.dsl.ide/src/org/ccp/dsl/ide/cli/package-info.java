/**
 * The {@code ccp} command line.
 *
 * <p>{@code Main} is the entry point, and each command has a class of its own. A command knows its process only as a
 * {@code Console}, so tests can run it inside their own process. {@code FailureBoundary} turns whatever a command
 * throws into one line of error and an exit status.
 */
package org.ccp.dsl.ide.cli;
