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

/** Puts a counter around each CTM template, since a few lines can call each other without end, or billions of times. */
final class TemplateGuard {
    private static final int DEEPEST = 200;
    private static final int FREE_CALLS = 100_000;
    private static final int CALLS_PER_TOKEN = 100;

    private final Progress progress;
    private final Set<Object> guarded = Collections.newSetFromMap(new IdentityHashMap<>());
    private long allowance = FREE_CALLS;
    private int depth;
    private int known;

    TemplateGuard(Progress progress) {
        this.progress = progress;
    }

    /** To be called for each token, so that a template is guarded before its first call. */
    void watch(ParseContextIF context) {
        allowance += CALLS_PER_TOKEN;
        Map<?, ?> templates = context.getTemplates();
        if (templates.size() != known) {
            known = templates.size();
            for (Object each : List.copyOf(templates.values())) {
                if (!guarded.contains(each)) {
                    Template plain = (Template) each;
                    templates.remove(plain.getName() + plain.getParameterCount());
                    context.registerTemplate(plain.getName(), around(plain));
                }
            }
        }
    }

    private Template around(Template plain) {
        List<String> parameters = IntStream.range(0, plain.getParameterCount())
                .mapToObj(place -> "p" + place)
                .toList();
        Template counting = new Template(plain.getName(), parameters);
        List<?> arguments = parameters.stream().map(counting::getGenerator).toList();
        counting.addEvent(handler -> {
            progress.checkCancelled();
            if (++depth > DEEPEST) {
                throw new InvalidTopicMapException("the template '" + plain.getName() + "' calls itself without end");
            } else if (--allowance < 0) {
                throw new InvalidTopicMapException("its templates expand beyond the limit for a file of this size");
            }
            plain.invoke(arguments, handler);
            depth--;
        });
        guarded.add(counting);
        return counting;
    }
}
