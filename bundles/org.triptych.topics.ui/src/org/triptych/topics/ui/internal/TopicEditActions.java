package org.triptych.topics.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.triptych.core.FailureReason;
import org.triptych.core.Problem;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.rdf.tools.Iris;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identifier;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Statement;
import org.triptych.topics.StatementCopies;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.UserFailures;

/**
 * Each edit that the user can ask for, with its dialog. One that makes topics merge shows a preview first.
 *
 * @param showTopic shows a topic
 */
record TopicEditActions(Shell shell, TopicDocument document, Consumer<TopicId> showTopic) {
    private TopicMap map() {
        return document.map();
    }

    private String label(TopicId topic) {
        return document.index().label(topic);
    }

    private boolean ask(String title, String hint, EditDialog.Content content) {
        return applyAfterPreview(title, EditDialog.ask(shell, document, title, hint, content));
    }

    private boolean make(String title, Consumer<Draft> change) {
        try {
            return applyAfterPreview(title, document.edited(change));
        } catch (IllegalArgumentException e) {
            showRefusal(title, e);
            return false;
        }
    }

    private void showRefusal(String title, IllegalArgumentException refusal) {
        MessageDialog.openError(shell, title, Texts.asSentence(UserFailures.describe(title, refusal)));
    }

    /** Makes the edit, after a preview if topics merge in it. False if the map is null or the user declines. */
    private boolean applyAfterPreview(String title, TopicMap after) {
        if (after == null) {
            return false;
        }
        List<Topic> merged = map().topics().stream()
                .filter(topic -> after.topic(topic.id()) == null)
                .toList();
        if (!merged.isEmpty()) {
            TopicId staying = after.find(merged.get(0).reference());
            String both =
                    label(merged.get(0).id()) + " into " + Objects.requireNonNullElse(label(staying), "the new topic");
            if (!PreviewDialog.confirm(shell, "Merge " + both, "They become one topic.", "Merge", map(), after)) {
                return false;
            }
        }
        document.apply(merged.isEmpty() ? title : "Merge Topics", after);
        return true;
    }

    /** @param type may be null */
    void createTopic(TopicId type) {
        TopicId fresh = map().nextId();
        if (ask("New Topic", "Its id is made from its name.", dialog -> {
            Text name = dialog.required("&Name:", "", "");
            TopicField types = dialog.topics(
                    "&Types:",
                    TopicField.Count.ANY,
                    "Optional, between semicolons",
                    Stream.ofNullable(type).toList());
            return draft -> {
                TopicId topic = draft.create(name.getText().strip());
                List<TopicId> all = dialog.all(types, draft);
                draft.parts(topic).types().addAll(all);
            };
        })) {
            showTopic.accept(fresh);
        }
    }

    /** @param old null to add one */
    void editType(TopicId topic, TopicId old) {
        ask(old == null ? "Add Type" : "Change Type", "What " + label(topic) + " is an instance of.", dialog -> {
            TopicField type = dialog.topics(
                    "&Type:", TopicField.Count.ONE, "", Stream.ofNullable(old).toList());
            return draft -> {
                TopicId next = dialog.one(type, draft);
                draft.parts(topic).types().remove(old);
                draft.parts(topic).types().add(next);
            };
        });
    }

    void removeType(TopicId topic, TopicId type) {
        make("Remove Type", draft -> draft.parts(topic).types().remove(type));
    }

    /** @param old null to add one */
    void editIdentifier(TopicId topic, Identifier old) {
        ask(
                old == null ? "Add Identifier" : "Change Identifier",
                "Topics that share an identifier are one.",
                dialog -> {
                    Text iri = dialog.required(
                            "&IRI:", old == null ? "" : old.iri(), "Such as https://example.org/violin, or #violin");
                    Combo kind = dialog.form().field("&Kind:", 2, parent -> new Combo(parent, SWT.READ_ONLY));
                    Stream.of(Identifier.Kind.values()).forEach(each -> kind.add(each.title()));
                    kind.select(old == null ? 0 : old.kind().ordinal());
                    return draft -> {
                        if (iri.getText().strip().chars().anyMatch(Iris::isForbidden)) {
                            throw new RefusedException(
                                    FailureReason.MALFORMED, "an IRI holds no spaces, quotes or angle brackets");
                        }
                        draft.forget(topic, old);
                        draft.identify(
                                topic,
                                Identifier.Kind.values()[kind.getSelectionIndex()].of(
                                        iri.getText().strip()));
                    };
                });
    }

    void removeIdentifier(TopicId topic, Identifier identifier) {
        make("Remove Identifier", draft -> draft.forget(topic, identifier));
    }

    /**
     * @param whole the name or association of a variant or role; else null
     * @param old null to add one
     */
    void editStatement(Class<? extends Statement> kind, TopicId topic, Statement whole, Statement old) {
        ask(
                (old == null ? "Add " : "Edit ") + kind.getSimpleName(),
                "Type a few letters to pick a topic. A new name makes a new topic.",
                dialog -> {
                    Function<Draft, Statement> next =
                            new StatementFields(dialog, document.index()).of(kind, old, topic);
                    return draft -> StatementCopies.replace(draft, topic, whole, old, next.apply(draft));
                });
    }

    void remove(TopicId topic, Statement whole, Statement old) {
        make(
                "Remove " + old.getClass().getSimpleName(),
                draft -> StatementCopies.replace(draft, topic, whole, old, null));
    }

    private TopicId reify(Draft draft, TopicId topic, Statement whole, Statement statement) {
        TopicId reifier = draft.create(document.index().describe(statement));
        StatementCopies.replace(
                draft,
                topic,
                whole,
                statement,
                StatementCopies.with(statement, statement.identity().reifiedBy(reifier)));
        return reifier;
    }

    /** Goes to the statement's reifier, which is made if there is none. */
    void showReifier(TopicId topic, Statement whole, Statement statement) {
        TopicId reifier = Objects.requireNonNullElse(statement.identity().reifier(), map().nextId());
        if (statement.identity().reifier() != null || make("Reify", draft -> reify(draft, topic, whole, statement))) {
            showTopic.accept(reifier);
        }
    }

    /** Goes to the map's reifier, which is made if there is none. */
    void showOwnTopic() {
        if (map().identity().reifier() != null
                || make(
                        "Reify the Map",
                        draft -> draft.setIdentity(draft.identity().reifiedBy(draft.create("This topic map"))))) {
            showTopic.accept(map().identity().reifier());
        }
    }

    /** It is an occurrence of the association's reifier, which is made if there is none. */
    void addTransaction(Association association) {
        TopicId reifier = association.identity().reifier();
        List<Occurrence> earlier =
                reifier == null ? List.of() : map().topic(reifier).occurrences();
        ask("Add Occurrence", "On " + document.index().describe(association) + ".", dialog -> {
            Function<Draft, Statement> next = new StatementFields(dialog, document.index())
                    .occurrence(null, earlier.isEmpty() ? null : earlier.get(earlier.size() - 1));
            return draft -> StatementCopies.replace(
                    draft,
                    reifier != null ? reifier : reify(draft, null, null, association),
                    null,
                    null,
                    next.apply(draft));
        });
    }

    void mergeWithAnother(TopicId topic) {
        ask("Merge Topics", "The other topic becomes part of " + label(topic) + ".", dialog -> {
            TopicField other = dialog.topics("&Other topic:", TopicField.Count.ONE, "", List.of());
            return draft -> {
                if (other.known() == null || other.known().equals(topic)) {
                    throw new RefusedException("choose another topic of this map");
                }
                draft.merge(topic, other.known());
            };
        });
    }

    /** @param mapFile this map's own file */
    void mergeMap(Path mapFile, Path other) {
        TopicMap before = map();
        List<Problem> warnings = new ArrayList<>();
        try {
            TopicMap after = BackgroundRunner.await(
                    "Merging a map",
                    progress -> TopicFile.merge(
                            before,
                            mapFile,
                            TextFile.read(other, other.getFileName().toString()),
                            warnings::add,
                            progress));
            String summary = "The map will have " + Counts.of(after.topics().size(), "topic", "topics")
                    + " in place of " + Counts.of(before.topics().size()) + "."
                    + (warnings.isEmpty() ? "" : " Warning: " + warnings.get(0) + ".");
            if (PreviewDialog.confirm(
                    shell, "Merge " + other.getFileName() + " into this map", summary, "Merge", before, after)) {
                document.apply("Merge Map", after);
            }
        } catch (IOException e) {
            UserFailures.show(shell, "Merge Map", e);
        } catch (CancellationException e) {
            // Nothing has changed.
        }
    }

    /** The map without them; null if the user cancels the preview. */
    TopicMap without(Set<TopicId> topics, Collection<Association> associations) {
        TopicMap after = document.edited(draft -> {
            draft.associations().removeAll(Set.copyOf(associations));
            draft.delete(topics);
        });
        return topics.isEmpty()
                        || PreviewDialog.confirm(
                                shell,
                                "Delete " + Texts.shortened(document.index().labels(topics), 60),
                                "All that depends on it goes too.",
                                "Delete",
                                map(),
                                after)
                ? after
                : null;
    }

    void delete(TopicId topic) {
        try {
            Optional.ofNullable(without(Set.of(topic), List.of()))
                    .ifPresent(after -> document.apply("Delete Topic", after));
        } catch (IllegalArgumentException e) {
            showRefusal("Delete Topic", e);
        }
    }

    /** Shows what an occurrence's address leads to. */
    void showDetails(String address) {
        try {
            Map<String, String> details = document.store().resolve(address);
            MessageDialog.openInformation(
                    shell,
                    address,
                    LegacyActionTools.escapeMnemonics(details.entrySet().stream()
                            .map(each -> each.getKey() + ":  " + Texts.shortened(each.getValue(), 1_000))
                            .collect(Collectors.joining("\n"))));
        } catch (IllegalArgumentException e) {
            UserFailures.show(shell, "Show Details", e);
        }
    }
}
