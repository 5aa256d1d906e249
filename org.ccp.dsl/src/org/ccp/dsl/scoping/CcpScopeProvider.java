package org.ccp.dsl.scoping;

import java.util.List;
import org.ccp.dsl.ccp.Declaration;
import org.ccp.dsl.ccp.Reference;
import org.ccp.dsl.syntax.Place;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;

/**
 * Makes every declaration visible throughout the analysed file and the files that it includes. A name of the wrong kind is still
 * linked, so that validation can say what it really is.
 */
public class CcpScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        return new FileScope(
                Declarations.of(context), context instanceof Reference use && Place.of(use) == Place.ACTION);
    }

    /** Looks names up in the index. */
    private static final class FileScope extends AbstractScope {
        private final Declarations declarations;
        private final boolean actionWanted;

        FileScope(Declarations declarations, boolean actionWanted) {
            super(IScope.NULLSCOPE, false);
            this.declarations = declarations;
            this.actionWanted = actionWanted;
        }

        @Override
        protected List<IEObjectDescription> getAllLocalElements() {
            return declarations.all().stream().map(FileScope::describe).toList();
        }

        @Override
        protected IEObjectDescription getSingleLocalElementByName(QualifiedName name) {
            return declarations
                    .find(name.toString(), actionWanted)
                    .map(FileScope::describe)
                    .orElse(null);
        }

        private static IEObjectDescription describe(Declaration declaration) {
            return EObjectDescription.create(QualifiedName.create(declaration.getName()), declaration);
        }
    }
}
