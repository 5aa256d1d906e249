package org.ccp.dsl.scoping;

import org.ccp.dsl.ccp.Declaration;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.QualifiedName;

/** Gives Xtext's index the declarations only, and not the many arguments that have a name too. */
public class DeclarationNameProvider extends IQualifiedNameProvider.AbstractImpl {
    @Override
    public QualifiedName getFullyQualifiedName(EObject node) {
        return node instanceof Declaration declaration ? QualifiedName.create(declaration.getName()) : null;
    }
}
