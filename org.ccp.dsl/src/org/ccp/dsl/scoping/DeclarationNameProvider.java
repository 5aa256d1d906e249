package org.ccp.dsl.scoping;

import org.ccp.dsl.ccp.Declaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.QualifiedName;

/**
 * Puts only declarations into Xtext's index. By default it would also hold every argument, since arguments have a
 * name too.
 */
public class DeclarationNameProvider extends IQualifiedNameProvider.AbstractImpl {
    @Override
    public QualifiedName getFullyQualifiedName(EObject node) {
        return node instanceof Declaration declaration ? QualifiedName.create(declaration.getName()) : null;
    }
}
