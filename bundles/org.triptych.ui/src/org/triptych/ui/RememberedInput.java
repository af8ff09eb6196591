package org.triptych.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/** An editor's input that is no file, and that the workbench remembers over a restart. */
public interface RememberedInput extends IEditorInput, IPersistableElement {
    @Override
    default ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    default <T> T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    default IPersistableElement getPersistable() {
        return this;
    }
}
