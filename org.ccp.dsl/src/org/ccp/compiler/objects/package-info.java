/**
 * Numbered objects, signatures, and classes of interchangeable objects. {@link org.ccp.compiler.objects.Universe} is
 * the entry point.
 *
 * <p>Objects are numbered in the order in which the types list them. {@link org.ccp.compiler.objects.ObjectClasses}
 * groups those that nothing tells apart, so other packages can try one object of each class instead of all.
 */
package org.ccp.compiler.objects;
