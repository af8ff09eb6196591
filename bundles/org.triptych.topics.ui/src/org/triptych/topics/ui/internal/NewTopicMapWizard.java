package org.triptych.topics.ui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;
import org.triptych.topics.Identity;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Written;

/** Makes a map that holds only the topic for itself, and opens it. */
public final class NewTopicMapWizard extends Wizard implements INewWizard {
    private WizardNewFileCreationPage page;
    private IWorkbench workbench;

    @Override
    public void init(IWorkbench current, IStructuredSelection selection) {
        workbench = current;
        setWindowTitle("New Topic Map");
        page = new WizardNewFileCreationPage("file", selection) {
            @Override
            protected InputStream getInitialContents() {
                TopicMap map = TopicMap.EMPTY.edit(
                        draft -> draft.setIdentity(Identity.NONE.reifiedBy(draft.create(Texts.stem(getFileName())))));
                return new ByteArrayInputStream(
                        Written.of(map, TopicFormat.XTM, Progress.NONE).text().getBytes(UTF_8));
            }
        };
        page.setTitle("Topic Map");
        page.setDescription("Choose a project or folder, and a name. The map is kept as XTM 2.1.");
        page.setFileExtension("xtm");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        try {
            return file != null
                    && IDE.openEditor(workbench.getActiveWorkbenchWindow().getActivePage(), file, TopicMapEditor.ID)
                            != null;
        } catch (PartInitException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
    }
}
