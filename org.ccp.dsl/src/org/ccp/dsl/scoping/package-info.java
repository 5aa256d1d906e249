/**
 * Links references to their declarations, and says what each term means: an object, a variable, or a number that no
 * type lists.
 *
 * <p>{@code Resolver} is the entry point. It works whatever mistakes the model has, and is computed once for each
 * model. A declaration is visible throughout its own file and in no other. {@code EagerLinker} links everything at
 * once, so reading a model never changes it and threads can share it.
 */
package org.ccp.dsl.scoping;
