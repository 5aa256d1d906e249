/**
 * Holds what the output formats share.
 *
 * <p>Each format implements {@code Generator}, and a {@code GeneratorRequest} tells it what to write. A format that
 * needs operators with parameters gets them from {@code GeneralOperators}, so that none can forget to warn of an
 * operator that is not proved. {@code DeterminateActions} refuses indeterminate effects for the formats that cannot
 * express them, and {@code NumberTables} replaces arithmetic by static relations for those that have none.
 */
package org.ccp.dsl.formats.common;
