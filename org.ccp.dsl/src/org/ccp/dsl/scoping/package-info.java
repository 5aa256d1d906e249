/**
 * Links references to their declarations, and says what each term means: an object, a variable, or a number that no
 * type lists.
 *
 * <p>{@code Resolver} is the entry point. It works whatever mistakes the model has, and is computed once for each
 * model. {@code FileSet} has the statements of the analysed file and of the files that it includes. A declaration is visible
 * in all of them, but an object only in its own file and in those that include it. {@code EagerLinker} links everything at
 * once, so reading a model never changes it and threads can share it.
 */
package org.ccp.dsl.scoping;
