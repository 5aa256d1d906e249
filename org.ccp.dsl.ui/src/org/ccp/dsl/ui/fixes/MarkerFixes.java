package org.ccp.dsl.ui.fixes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ccp.dsl.diagnostics.Code;
import org.ccp.dsl.ide.fixes.QuickFixes;
import org.ccp.dsl.ide.suggest.ForgottenEffects;
import org.ccp.dsl.ui.builder.ProblemMarkers;
import org.ccp.dsl.ui.live.LiveDomain;
import org.ccp.dsl.ui.live.WorkspaceFiles;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;

/** Quick fixes in the Problems view. They are computed for the file's present text, saved or not. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return code(marker).filter(QuickFixes::mayExist).isPresent();
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        Optional<Code> code = code(marker);
        if (code.isEmpty() || isAskedByEditor()) {
            return new IMarkerResolution[0];
        }
        try {
            List<FixProposal> fixes = fixes(marker, code.get());
            return fixes.stream()
                    .map(fix -> new MarkerFix(fix, fixes.indexOf(fix)))
                    .toArray(IMarkerResolution[]::new);
        } catch (CoreException unreadable) {
            ILog.of(MarkerFixes.class).log(unreadable.getStatus());
            return new IMarkerResolution[0];
        }
    }

    /**
     * Whether the request comes from a domain's editor. The Generic Editor adds a marker's fixes to those of
     * {@link QuickFixProcessor}, so answering it would list each fix twice.
     */
    private static boolean isAskedByEditor() {
        IWorkbenchWindow window =
                Display.getCurrent() == null ? null : PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return window != null
                && LiveDomain.documentOf(window.getPartService().getActivePart())
                        .isPresent();
    }

    private static List<FixProposal> fixes(IMarker marker, Code code) throws CoreException {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        IPath path = marker.getResource().getFullPath();
        buffers.connect(path, LocationKind.IFILE, null);
        try {
            ITextFileBuffer buffer = buffers.getTextFileBuffer(path, LocationKind.IFILE);
            int offset = offset(marker, buffer);
            return FixSearch.run(buffer.getDocument(), (analysis, cancellation) -> QuickFixes.at(
                            code == Code.FORGOTTEN_EFFECT
                                    ? analysis.withDiagnostics(
                                            ForgottenEffects.in(analysis, WorkspaceFiles.neighbourhood(), cancellation)
                                                    .warnings())
                                    : analysis,
                            offset)
                    .stream()
                    .filter(diagnostic -> diagnostic.code() == code)
                    .toList());
        } finally {
            buffers.disconnect(path, LocationKind.IFILE, null);
        }
    }

    /**
     * The marker's offset in the present text. In a file with unsaved changes, the editor has moved the marker along
     * with the text.
     */
    private static int offset(IMarker marker, ITextFileBuffer buffer) {
        Position moved = buffer.isDirty() && buffer.getAnnotationModel() instanceof AbstractMarkerAnnotationModel model
                ? model.getMarkerPosition(marker)
                : null;
        return moved == null ? marker.getAttribute(IMarker.CHAR_START, -1) : moved.getOffset();
    }

    private static Optional<Code> code(IMarker marker) {
        String id = marker.getAttribute(ProblemMarkers.CODE, "");
        return Arrays.stream(Code.values()).filter(code -> code.id().equals(id)).findFirst();
    }
}
