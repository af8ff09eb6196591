package org.triptych.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Lists the ids by which workspaces, key bindings, installations and other plug-ins refer to ours. */
final class WorkbenchIds {
    /** Each element that declares an id, and the extension point under which it does. */
    private static final Map<String, String> DECLARATIONS = Map.of(
            "editor", "org.eclipse.ui.editors",
            "view", "org.eclipse.ui.views",
            "command", "org.eclipse.ui.commands",
            "wizard", "org.eclipse.ui.newWizards",
            "perspective", "org.eclipse.ui.perspectives",
            "factory", "org.eclipse.ui.elementFactories",
            "content-type", "org.eclipse.core.contenttype.contentTypes",
            "extension-point", "");

    private WorkbenchIds() {}

    /** Lines such as {@code editor org.triptych.ui.rdfEditor}. */
    static SortedSet<String> of(Path checkout) throws IOException {
        SortedSet<String> ids = new TreeSet<>();
        for (Path file : files(checkout.resolve("features"), "feature.xml")) {
            ids.add("feature " + parse(file).getAttribute("id"));
        }
        for (Path file : files(checkout.resolve("bundles"), "plugin.xml")) {
            NodeList elements = parse(file).getElementsByTagName("*");
            for (int i = 0; i < elements.getLength(); i++) {
                Element element = (Element) elements.item(i);
                String point = ((Element) element.getParentNode()).getAttribute("point");
                if (point.equals(DECLARATIONS.get(element.getTagName()))) {
                    String id = element.getAttribute("id");
                    String namespace = id.contains(".") ? "" : file.getParent().getFileName() + ".";
                    ids.add(element.getTagName() + " " + namespace + id);
                }
            }
        }
        return ids;
    }

    private static List<Path> files(Path parent, String name) throws IOException {
        try (Stream<Path> folders = Files.list(parent)) {
            return folders.map(folder -> folder.resolve(name))
                    .filter(Files::exists)
                    .toList();
        }
    }

    private static Element parse(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(file.toString(), e);
        }
    }
}
