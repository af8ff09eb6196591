package org.triptych.ui;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** The icons of one bundle, which live as long as a control does. */
public final class Icons {

    private final Class<?> owner;
    private final ResourceManager resources;
    private final Map<String, Image> images = new HashMap<>();

    public Icons(Class<?> owner, Control control) {
        this.owner = owner;
        this.resources = new LocalResourceManager(JFaceResources.getResources(), control);
    }

    /** The file {@code icons/NAME.svg} in the owner's bundle. */
    public static ImageDescriptor descriptor(Class<?> owner, String name) {
        return ResourceLocator.imageDescriptorFromBundle(owner, "icons/" + name + ".svg")
                .orElseThrow();
    }

    public Image get(String name) {
        return images.computeIfAbsent(name, absent -> resources.create(descriptor(owner, name)));
    }
}
