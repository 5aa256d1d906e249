/**
 * Writes a domain and its problems as PDDL.
 *
 * <p>{@code PddlGenerator} writes the domain alone. {@code PddlExport} is the entry point for everything else. It keeps
 * together a domain, its problems, and the way back from their PDDL names, so that they always match and a planner's
 * steps can be read.
 *
 * <p>{@code PddlNames} chooses the names, {@code PddlTypes} arranges the types in a tree, and {@code PddlActions} gives
 * the actions the shape that PDDL requires. The names and the tree depend on the description alone, and never on what
 * the compiler finds. The only option that affects them is {@code untyped}, which turns all types into predicates.
 */
package org.ccp.dsl.formats.pddl;
