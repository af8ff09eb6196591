package org.triptych.topics.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.widgets.Text;
import org.triptych.topics.Draft;
import org.triptych.topics.TopicId;

/** A text in which topics are picked by name, with proposals. A name that no topic has makes a new one. */
final class TopicField {
    private static final int MOST_PROPOSED = 50;

    /** How many topics it takes. */
    enum Count {
        ONE,
        OPTIONAL,
        /** Between semicolons. */
        ANY
    }

    private final TopicDocument document;
    private final ContentProposalAdapter proposing;
    private final Text text;
    private final Count count;
    private final String name;

    TopicField(Text text, String name, Count count, TopicDocument document, List<TopicId> topics) {
        this.text = text;
        this.name = name;
        this.count = count;
        this.document = document;
        set(topics);
        proposing = new ContentProposalAdapter(
                text, new TextContentAdapter(), (contents, caret) -> proposals(contents), null, null);
        proposing.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    }

    Text control() {
        return text;
    }

    void set(List<TopicId> topics) {
        text.setText(topics.stream().map(document.index()::uniqueLabel).collect(Collectors.joining("; ")));
    }

    private IContentProposal[] proposals(String contents) {
        int start = count == Count.ANY ? contents.lastIndexOf(';') + 1 : 0;
        String earlier = start == 0 ? "" : contents.substring(0, start) + " ";
        return contents.substring(start).isBlank()
                ? new IContentProposal[0]
                : document.index().search(contents.substring(start)).stream()
                        .limit(MOST_PROPOSED)
                        .map(document.index()::uniqueLabel)
                        .map(label -> new ContentProposal(earlier + label, label, null))
                        .toArray(IContentProposal[]::new);
    }

    List<String> names() {
        return Stream.of(count == Count.ANY ? text.getText().split(";") : new String[] {text.getText()})
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .toList();
    }

    /** Null unless it names one topic that is there. */
    TopicId known() {
        return names().size() == 1 && document.index().called(names().get(0)).size() == 1
                ? document.index().called(names().get(0)).get(0)
                : null;
    }

    Stream<String> newNames() {
        return names().stream().filter(each -> document.index().called(each).isEmpty());
    }

    /** Null if all is well; empty if there is nothing to say yet. */
    String fault() {
        if (count == Count.ONE && names().isEmpty()) {
            return "";
        }
        return names().stream()
                .filter(each -> document.index().called(each).size() > 1)
                .findFirst()
                .map(each -> name + ": choose one of "
                        + document.index().called(each).stream()
                                .limit(5)
                                .map(document.index()::uniqueLabel)
                                .collect(Collectors.joining("; ")))
                .orElse(null);
    }

    /** @param created the topics that other fields of the dialog have made, by name */
    List<TopicId> topics(Draft draft, Map<String, TopicId> created) {
        return names().stream()
                .map(each -> document.index().called(each).isEmpty()
                        ? created.computeIfAbsent(each, draft::create)
                        : document.index().called(each).get(0))
                .toList();
    }

    /** More topics have been read. */
    void refreshProposals() {
        if (proposing.isProposalPopupOpen()) {
            proposing.refresh();
        } else if (text.isFocusControl() && known() == null) {
            proposing.openProposalPopup();
        }
    }
}
