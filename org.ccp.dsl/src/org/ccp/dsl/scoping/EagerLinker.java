package org.ccp.dsl.scoping;

import com.google.inject.Inject;
import org.ccp.dsl.ccp.CcpPackage;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.syntax.Sources;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;

/**
 * Links at once and without proxies, so that reading a model never changes it and threads can share it. An undeclared
 * name gets no target, and validation reports it.
 */
public class EagerLinker implements ILinker {
    private final IScopeProvider scopes;

    @Inject
    public EagerLinker(IScopeProvider scopes) {
        this.scopes = scopes;
    }

    @Override
    public void linkModel(EObject model, IDiagnosticConsumer consumer) {
        link(model);
    }

    private void link(EObject node) {
        if (node instanceof Reference reference) {
            IScope scope = scopes.getScope(reference, CcpPackage.Literals.REFERENCE__TARGET);
            IEObjectDescription found = scope.getSingleElement(QualifiedName.create(Sources.name(reference)));
            reference.setTarget(found == null ? null : (Declaration) found.getEObjectOrProxy());
            return;
        }
        for (EObject child : node.eContents()) {
            link(child);
        }
    }
}
