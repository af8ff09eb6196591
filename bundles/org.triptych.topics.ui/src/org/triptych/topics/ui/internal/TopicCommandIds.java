package org.triptych.topics.ui.internal;

/** The ids of the editor's context menus, and of the commands that plugin.xml declares. */
final class TopicCommandIds {
    static final String TREE_MENU = "org.triptych.topics.ui.topics";
    static final String FORM_MENU = "org.triptych.topics.ui.form";
    static final String TRANSACTIONS_MENU = "org.triptych.topics.ui.transactions";

    static final String NEW_TOPIC = "org.triptych.topics.ui.newTopic";
    static final String MERGE_TOPICS = "org.triptych.topics.ui.mergeTopics";
    static final String DELETE_TOPIC = "org.triptych.topics.ui.deleteTopic";
    static final String MERGE_MAP = "org.triptych.topics.ui.mergeMap";
    static final String ABOUT_MAP = "org.triptych.topics.ui.aboutMap";
    static final String ADD = "org.triptych.topics.ui.add";
    static final String EDIT = "org.triptych.topics.ui.edit";
    static final String ADD_VARIANT = "org.triptych.topics.ui.addVariant";
    static final String REIFY = "org.triptych.topics.ui.reify";
    static final String FOLLOW = "org.triptych.topics.ui.follow";
    static final String READ_MORE = "org.triptych.topics.ui.readMore";
    static final String ADD_ASSOCIATION_OCCURRENCE = "org.triptych.topics.ui.addAssociationOccurrence";
    static final String RECORD_TRANSACTION = "org.triptych.topics.ui.recordTransaction";

    private TopicCommandIds() {}
}
