package org.triptych.topics.internal;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.ontopia.topicmaps.utils.ctm.ParseContextIF;
import net.ontopia.topicmaps.utils.ctm.Template;
import net.ontopia.topicmaps.xml.InvalidTopicMapException;
import org.triptych.core.Progress;

/**
 * Limits the calls of CTM templates, since a few lines can call each other without end, or billions of times. Each
 * template is replaced by one that counts the call and then invokes the original. The allowance grows with the size of
 * the file.
 */
final class TemplateGuard {
    private static final int MAX_DEPTH = 200;
    private static final int INITIAL_ALLOWANCE = 100_000;
    private static final int CALLS_PER_TOKEN = 100;

    private final Progress progress;
    private final Set<Object> guarded = Collections.newSetFromMap(new IdentityHashMap<>());
    private long allowance = INITIAL_ALLOWANCE;
    private int depth;
    private int knownTemplates;

    TemplateGuard(Progress progress) {
        this.progress = progress;
    }

    /** Must be called for each token, so that a template is guarded before its first call. */
    void watch(ParseContextIF context) {
        allowance += CALLS_PER_TOKEN;
        Map<?, ?> templates = context.getTemplates();
        if (templates.size() != knownTemplates) {
            knownTemplates = templates.size();
            for (Object each : List.copyOf(templates.values())) {
                if (!guarded.contains(each)) {
                    Template original = (Template) each;
                    templates.remove(original.getName() + original.getParameterCount());
                    context.registerTemplate(original.getName(), withCounter(original));
                }
            }
        }
    }

    private Template withCounter(Template original) {
        List<String> parameters = IntStream.range(0, original.getParameterCount())
                .mapToObj(place -> "p" + place)
                .toList();
        Template counting = new Template(original.getName(), parameters);
        List<?> arguments = parameters.stream().map(counting::getGenerator).toList();
        counting.addEvent(handler -> {
            progress.checkCancelled();
            if (++depth > MAX_DEPTH) {
                throw new InvalidTopicMapException(
                        "the template '" + original.getName() + "' calls itself without end");
            } else if (--allowance < 0) {
                throw new InvalidTopicMapException("its templates expand beyond the limit for a file of this size");
            }
            original.invoke(arguments, handler);
            depth--;
        });
        guarded.add(counting);
        return counting;
    }
}
