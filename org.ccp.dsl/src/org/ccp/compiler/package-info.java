/**
 * Compiles an action description to its operators. {@link org.ccp.compiler.Compiler} is the entry point.
 *
 * <p>Each package uses only those before it in this list: model, control, result, logic, objects, coherence, ground,
 * states, minimize, solve, explain, simulate, plan, firstorder, generalize.
 *
 * <p>No {@link org.ccp.compiler.control.Shortcut} changes a result, and neither does the number of threads. Long work
 * polls a {@link org.ccp.compiler.control.Cancellation}.
 *
 * <p>Many things are numbered, and the name of an {@code int} says what it numbers. An {@code atom} is a number in the
 * {@link org.ccp.compiler.ground.AtomTable}. A {@code node} or a {@code literal} belongs to a
 * {@link org.ccp.compiler.logic.Circuit}. An {@code object} is a number in the
 * {@link org.ccp.compiler.objects.Universe}, and so is each of the {@code arguments} and each value of a
 * {@code binding}. A {@code slot} is the place of a variable during grounding, and an {@code operand} is a slot or an
 * object.
 */
package org.ccp.compiler;
